export { editXml } from './edit-xml';
