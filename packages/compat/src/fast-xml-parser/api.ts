export { XMLBuilder } from './build/builder';
export type { XmlBuilderOptions } from './build/options';
export type { ProcessEntitiesOptions, strnumOptions, X2jOptions } from './parse/options';
export { XMLParser } from './parse/parser';
export type * from './unsupported-types';
export { type ValidationError, type validationOptions, XMLValidator } from './validator';
