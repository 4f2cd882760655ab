// The way in for the command and the playground. Unlike the public entry point, it does not load zod.
export { compileXsd } from './compile/compile';
export { Converter } from './converter';
export { describeFault, type Fault, FaultError, MOST_FAULTS } from './faults';
export { jsonSchemaOf } from './json-schema/json-schema';
export type { Resolver } from './load/load';
export type { Schema } from './model/model';
export { localNameOf } from './model/names';
export { CODEC_RULES } from './options';
export { printModule } from './print/module';
