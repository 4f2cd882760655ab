import { describe, theOption, words, XmlError } from '@bixml/core';
import { failAt, listChoices, type SchemaNode, tokenOf } from '@bixml/xsd/engine';
import type { SoapVersion } from '../service';
import { childrenOf, extensionsOf, requiredOf, type WsdlDefinitions } from './definitions';

export interface Port {
  name: string;
  binding: SchemaNode;
  version: SoapVersion;
  url: string | undefined;
}

/** The ports with a SOAP binding, and then each such binding as a port with no address. */
export function soapPortsOf(definitions: WsdlDefinitions): Port[] {
  const ports = definitions.all('wsdl:service').flatMap((service) => childrenOf(service, 'wsdl:port'));
  const bound = ports.flatMap((port) => {
    const [address] = extensionsOf(port, 'address');
    const binding = definitions[address ? 'require' : 'find']('wsdl:binding', port, 'binding');
    return binding === undefined ? [] : portOf(port, binding, address && tokenOf(address, 'location'));
  });
  return [...bound, ...definitions.all('wsdl:binding').flatMap((binding) => portOf(binding, binding, undefined))];
}

function portOf(named: SchemaNode, binding: SchemaNode, url: string | undefined): Port[] {
  const [soap] = extensionsOf(binding, 'binding');
  if (soap === undefined) return [];
  return [{ name: requiredOf(named, 'name'), binding, version: soap.kind === 'soap12:binding' ? '1.2' : '1.1', url }];
}

export function choosePort(ports: readonly Port[], wanted: string | undefined, root: SchemaNode): Port {
  if (ports.length === 0) failAt(root, 'This file has no SOAP binding');
  const port = wanted === undefined ? ports[0] : ports.find(({ name }) => name === wanted);
  if (port !== undefined) return port;
  const known = listChoices(ports.map(({ name }) => describe(name)));
  throw new XmlError(
    'BAD_OPTION',
    words`${theOption('port')} must name a SOAP port (${known}), not ${describe(wanted)}`,
  );
}

export function operationsIn(binding: SchemaNode): SchemaNode[] {
  return childrenOf(binding, 'wsdl:operation');
}

/** The names of the operations that a port lacks, by the first other port that has them. */
export function otherOperationsOf(chosen: Port, ports: readonly Port[]): Map<string, string[]> {
  const seen = new Set<string>();
  const newNamesIn = ({ binding }: Port): string[] =>
    operationsIn(binding)
      .flatMap((operation) => tokenOf(operation, 'name') ?? [])
      .filter((name) => seen.size < seen.add(name).size);
  newNamesIn(chosen);
  return new Map(ports.map((port) => [port.name, newNamesIn(port)] as const).filter(([, names]) => names.length > 0));
}
