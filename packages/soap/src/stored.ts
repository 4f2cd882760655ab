// The form in which a generated module holds a service. Users commit such modules, so every release must go on reading it.
import { describe, isRecord, XmlError } from '@bixml/core';
import { checkFormat, type Element, restoreSchema } from '@bixml/xsd/engine';
import type { Operation, Service, SoapMessage, SoapPart } from './service';

const FORMAT = 1;

/** The schema is stored apart, and an element is its index among that schema's roots. */
interface StoredService extends Pick<Service, 'version' | 'url' | 'decimals'> {
  format: number;
  operations: Operation<number>[];
}

export function storeService({ version, url, decimals, operations }: Service): {
  stored: StoredService;
  roots: Element[];
} {
  const indexes = new Map<Element, number>();
  const indexOf = (element: Element): number =>
    indexes.get(element) ?? indexes.set(element, indexes.size).get(element)!;
  const stored = operations.map((operation) => mapElements(operation, indexOf));
  return { stored: { format: FORMAT, version, url, decimals, operations: stored }, roots: [...indexes.keys()] };
}

export function restoreService(stored: unknown, model: unknown): Service {
  const format = isRecord(stored) ? stored.format : undefined;
  if (format !== FORMAT) {
    const advice = 'update bixml, or generate the module again';
    throw new XmlError(
      'BAD_VALUE',
      `This release reads services of format ${FORMAT}, not ${describe(format)}; ${advice}`,
    );
  }
  checkFormat(model);
  const schema = restoreSchema(model);
  const { version, url, decimals, operations } = stored as StoredService;
  const restored = operations.map((operation) => mapElements(operation, (index) => schema.roots[index]!));
  return { version, url, decimals, schema, operations: restored };
}

function mapElements<From, To>(
  { name, action, input, output, faults }: Operation<From>,
  convert: (element: From) => To,
): Operation<To> {
  const mapParts = (parts: SoapPart<From>[]): SoapPart<To>[] =>
    parts.map(({ key, element }) => ({ key, element: convert(element) }));
  const mapMessage = ({ wrapper, parts, headers }: SoapMessage<From>): SoapMessage<To> => ({
    wrapper,
    parts: mapParts(parts),
    headers: mapParts(headers),
  });
  return { name, action, input: mapMessage(input), output: output && mapMessage(output), faults: mapParts(faults) };
}
