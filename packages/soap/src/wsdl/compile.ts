import { describe, XmlError } from '@bixml/core';
import type { XmlInput } from '@bixml/from-xml';
import { type CompileOptions, compileSources, failAt, listChoices, loadSources } from '@bixml/xsd/engine';
import type { Operation, Service } from '../service';
import { requiredOf, WsdlDefinitions } from './definitions';
import { isEncoded, OperationReader } from './operations';
import { PartElements } from './parts';
import { choosePort, operationsIn, otherOperationsOf, type Port, soapPortsOf } from './ports';

interface WsdlOptions extends Omit<CompileOptions, 'root'>, Pick<Service, 'decimals'> {
  port?: string;
}

export interface CompiledWsdl {
  service: Service;
  /** The port's operations that cannot be called, each with the reason. */
  broken: Map<string, XmlError>;
  /** The names of the operations that only other ports have, by port. */
  elsewhere: Map<string, string[]>;
}

/** @throws XmlError, with the file and the line, for a WSDL that is broken or incomplete. */
export function compileWsdl(wsdl: XmlInput, options: WsdlOptions): CompiledWsdl {
  const sources = loadSources({ file: options.file, content: wsdl }, options.resolve, 'WSDL');
  const definitions = new WsdlDefinitions(sources.wsdl);
  const ports = soapPortsOf(definitions);
  const port = choosePort(ports, options.port, sources.wsdl[0] ?? sources.schemas[0]!);
  // The schemas of such a port are seldom valid, and their faults would hide the true reason.
  if (isAllEncoded(port)) refuseEncoded(port, ports);
  const schema = compileSources(sources, options);

  const reader = new OperationReader(definitions, new PartElements(schema), port.binding);
  const operations = new Map<string, Operation>();
  const broken = new Map<string, XmlError>();
  for (const bound of operationsIn(port.binding)) {
    const name = requiredOf(bound, 'name');
    try {
      if (!operations.has(name)) operations.set(name, reader.read(bound));
      broken.delete(name);
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      broken.set(name, error);
    }
  }
  const elsewhere = otherOperationsOf(port, ports);
  const { version, url } = port;
  const refusals = refusalsOf(broken, elsewhere);
  const service = { version, url, decimals: options.decimals, schema, operations: [...operations.values()], refusals };
  return { service, broken, elsewhere };
}

function refusalsOf(broken: CompiledWsdl['broken'], elsewhere: CompiledWsdl['elsewhere']): Map<string, string> {
  const refusals = new Map<string, string>();
  for (const [name, { message }] of broken)
    refusals.set(name, `The operation ${describe(name)} cannot be called. ${message}`);
  for (const [port, names] of elsewhere) {
    const advice = `belongs to the port ${describe(port)}, which needs a client of its own`;
    for (const name of names) refusals.set(name, `The operation ${describe(name)} ${advice}`);
  }
  return refusals;
}

function isAllEncoded({ binding }: Port): boolean {
  const operations = operationsIn(binding);
  return operations.length > 0 && operations.every(isEncoded);
}

function refuseEncoded({ name, binding }: Port, ports: readonly Port[]): never {
  const others = ports.filter((port) => !isAllEncoded(port)).map((port) => describe(port.name));
  const advice = others.length === 0 ? '' : `; choose the port ${listChoices(others)}`;
  return failAt(binding, `The port ${describe(name)} is rpc/encoded, and only literal messages are supported${advice}`);
}
