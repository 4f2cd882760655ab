import { checkOptions } from '@bixml/core';
import type { XmlInput } from '@bixml/from-xml';
import { clientOf } from './client';
import type { SoapClient, TypedOperations } from './client-types';
import { CLIENT_RULES, SOAP_RULES, type SoapClientOptions, type SoapOptions } from './options';
import { restoreService } from './stored';
import { compileWsdl } from './wsdl/compile';

/**
 * A client for one port of a WSDL, which is given as text or bytes. `bixml wsdl` generates one with types.
 *
 * @example await soapClient(readFileSync('shop.wsdl')).call('GetOrder', { id: 7 }) // { total: '5.00' }
 * @throws XmlError, with the file and the line, for a WSDL that is broken.
 */
export function soapClient(wsdl: XmlInput, options: SoapClientOptions = {}): SoapClient {
  checkOptions('soapClient', options, CLIENT_RULES);
  return clientOf(compileWsdl(wsdl, options).service, { ...options });
}

/** The client for the service in a module that `bixml wsdl` has generated. Only such modules need to call it. */
export function modelClient<Operations extends TypedOperations<Operations>>(
  service: unknown,
  model: unknown,
  options: SoapOptions = {},
): SoapClient<Operations> {
  checkOptions('createClient', options, SOAP_RULES);
  return clientOf(restoreService(service, model), { ...options }) as unknown as SoapClient<Operations>;
}
