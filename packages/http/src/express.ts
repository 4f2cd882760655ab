export { type NodeRequest, xmlBodyParser, type XmlBodyParserOptions } from './express/body-parser';
export { type NodeResponse, respond } from './express/respond';
