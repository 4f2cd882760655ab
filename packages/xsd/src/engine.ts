// The way in for the command and the playground. Unlike the public entry point, it does not load zod.
export { compileXsd } from './compile/compile';
export { Converter } from './converter';
export { describeFault, type Fault } from './faults';
export { printModule } from './print/module';
