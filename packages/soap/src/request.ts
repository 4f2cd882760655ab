import {
  describe,
  formatPath,
  getOwn,
  isRecord,
  theOption,
  withoutAdvice,
  wordingOf,
  words,
  XmlError,
} from '@bixml/core';
import { writeRaw, writerSettings, XmlWriter } from '@bixml/to-xml';
import { type ElementConverter, type Name, whyUnknown } from '@bixml/xsd/engine';
import type { SoapCallOptions } from './options';
import { ENVELOPE_NAMESPACES, type SoapMessage, type SoapPart, type SoapVersion, solePartOf } from './service';

/** The action goes into a quoted string, which has no place for anything but printable ASCII. */
export function httpHeadersOf(version: SoapVersion, action: string): Record<string, string> {
  const quoted = `"${action.replace(/[^ -~]+/g, encodeURI).replace(/["\\]/g, '\\$&')}"`;
  if (version === '1.1') return { 'Content-Type': 'text/xml; charset=utf-8', SOAPAction: quoted };
  return { 'Content-Type': `application/soap+xml; charset=utf-8${action && `; action=${quoted}`}` };
}

/** @throws XmlError, with the path, for an input or a header that is not valid. */
export function writeEnvelope(
  converter: ElementConverter,
  version: SoapVersion,
  message: SoapMessage,
  input: unknown,
  { soapHeaders = {}, rawHeaders = '' }: SoapCallOptions,
): string {
  const headers = writeParts(converter, message.headers, soapHeaders, false);
  const sole = solePartOf(message);
  const values = input === undefined ? {} : input;
  const body = sole ? writePart(converter, sole, values) : writeParts(converter, message.parts, values, true);

  const writer = new XmlWriter(writerSettings({}, 'strict', refuseRawPrefix));
  const prefixFor = (namespace: string, usual: string): string => converter.chosenPrefixFor(namespace) || usual;
  const startDeclaring = ({ namespace, name }: Name, prefix: string): void => {
    writer.startElement(writer.nameOf(namespace === '' ? name : `${prefix}:${name}`));
    if (namespace !== '') writer.attribute(writer.nameOf(`xmlns:${prefix}`), namespace);
  };
  const namespace = ENVELOPE_NAMESPACES[version];
  const soap = prefixFor(namespace, 'soap');
  writer.declaration();
  startDeclaring({ namespace, name: 'Envelope' }, soap);
  if (headers !== '' || rawHeaders !== '') {
    writer.startElement(writer.nameOf(`${soap}:Header`));
    writer.checkedMarkup(headers);
    writeRaw(writer, rawHeaders);
    writer.endElement();
  }
  writer.startElement(writer.nameOf(`${soap}:Body`));
  if (message.wrapper) startDeclaring(message.wrapper, prefixFor(message.wrapper.namespace, 'rpc'));
  writer.checkedMarkup(body);
  while (writer.depth > 0) writer.endElement();
  return writer.take();
}

function writeParts(
  converter: ElementConverter,
  parts: readonly SoapPart[],
  values: unknown,
  areRequired: boolean,
): string {
  const keys = parts.map(({ key }) => key);
  if (!isRecord(values)) {
    const expected = parts.length === 0 ? 'no input' : `an object with the keys ${keys.map(describe).join(', ')}`;
    refuse([], `Expected ${expected}, but found ${describe(values)}`);
  }
  const unknown = Object.keys(values).find((key) => values[key] !== undefined && !keys.includes(key));
  if (unknown !== undefined) refuse([unknown], whyUnknown(unknown, keys));
  const write = (part: SoapPart): string => {
    const value = getOwn(values, part.key);
    if (value !== undefined) return writePart(converter, part, value);
    return areRequired ? refuse([part.key], `The key ${describe(part.key)} is missing`) : '';
  };
  return parts.map(write).join('');
}

function writePart(converter: ElementConverter, { key, element }: SoapPart, value: unknown): string {
  const { result, faults } = converter.write(element, value);
  if (result !== undefined) return result;
  const { code, reason, path } = faults[0]!;
  throw new XmlError(code, reason, { path: formatPath([key, ...path.slice(1)]) });
}

function refuseRawPrefix(error: XmlError): never {
  throw new XmlError(error.code, words`In ${theOption('rawHeaders')}: ${withoutAdvice(wordingOf(error))}`);
}

function refuse(path: string[], reason: string): never {
  throw new XmlError('BAD_VALUE', reason, { path: formatPath(path) });
}
