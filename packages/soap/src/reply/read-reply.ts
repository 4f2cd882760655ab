import { DEFAULT_DEPTH, isBlank } from '@bixml/core';
import { readDocument, readerSettings } from '@bixml/from-xml';
import { DEFAULT_LIMIT, essenceOf, parseBody } from '@bixml/http/internal';
import type { ElementConverter, XsdIssue } from '@bixml/xsd/engine';
import type { SoapReply } from '../client-types';
import type { Operation } from '../service';
import { Captures } from './captures';
import { ReplyEnvelope } from './envelope';
import { splitRelated } from './multipart';
import { SectionReader } from './section-reader';
import { Inclusions, XopFilter } from './xop';

interface ReplyTask {
  converter: ElementConverter;
  operation: Operation;
  status: number;
  /** Gets the issues, even if a fault is thrown. */
  issues: XsdIssue[];
  limit: number | undefined;
}

/** @throws SoapFault for the server's fault, and XmlError for a body that is no reply to the operation. */
export function readReply(bytes: Uint8Array, contentType: string | undefined, task: ReplyTask): SoapReply {
  const { converter, operation, status, issues, limit = DEFAULT_LIMIT } = task;
  const related = essenceOf(contentType) === 'multipart/related' ? splitRelated(bytes, contentType!) : undefined;
  const root = related?.root ?? { bytes, type: contentType };
  const inclusions = related && new Inclusions(related.others, limit);
  return parseBody({ bytes: root.bytes, format: 'xml', contentType: root.type }, (text) => {
    const { output } = operation;
    if (!output?.parts.length && isBlank(text)) return { value: undefined, soapHeaders: {}, issues, attachments: [] };
    let envelope!: ReplyEnvelope;
    readDocument(text, readerSettings({}, DEFAULT_DEPTH), (place) => {
      const captures = new Captures(converter, place, issues);
      const reader = new SectionReader((envelope = new ReplyEnvelope(captures, output)), captures.scope);
      return inclusions === undefined ? reader : new XopFilter(reader, inclusions);
    });
    if (envelope.fault !== undefined) throw envelope.fault.toError(status);
    return { value: envelope.finish(), soapHeaders: envelope.soapHeaders, issues, attachments: inclusions?.rest ?? [] };
  });
}
