export { callRpc, type CallRpcOptions } from './call-rpc';
export type { FunctionOptions } from './procedure';
export { RpcError } from './rpc-error';
export { RpcServer, type RpcServerOptions } from './rpc-server';
export type { ServiceMap, ServiceMapOptions } from './service-map';
export { xmlRpcValue, type XmlRpcValue } from './xml-rpc/typed-number';
