// The way in for `bixml wsdl`.
export { printClientModule } from './print';
export { compileWsdl, type CompiledWsdl } from './wsdl/compile';
