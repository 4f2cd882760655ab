import {
  describe,
  FIRST_POSITION,
  nameIn,
  withoutRepairAdvice,
  wordingOf,
  XmlError,
  type XmlErrorPlace,
} from '@bixml/core';
import { readDocument, readerSettings, textOf, type XmlInput } from '@bixml/from-xml';
import { WSDL_NAMESPACE, XSD_NAMESPACE } from '../model/names';
import { FileBuilder, type FileKind, type FileNodes } from './file-builder';
import { inFile } from './node';

const WHY_OF_ANOTHER_KIND = {
  schema: `This is no XML Schema: it must be XML whose root is the element schema in ${XSD_NAMESPACE}`,
  WSDL: `This is no WSDL 1.1: it must be XML whose root is the element definitions in ${WSDL_NAMESPACE}`,
};

/**
 * Reads one file. A schema can name any file, and errors are shown to others. So a file that `isNamed` by another is not
 * quoted until it has turned out to be a schema or a WSDL.
 */
export function parseFile(file: string | undefined, text: string, expected: FileKind, isNamed: boolean): FileNodes {
  if (!isNamed && !text.includes('<')) {
    const reason = `Expected the content of a ${expected}, but found ${describe(text)}`;
    throw new XmlError('MALFORMED', inFile(file, reason), FIRST_POSITION);
  }
  // The builder bounds the depth itself, since the reader would advise an option that does not apply to a schema.
  const settings = readerSettings({}, Infinity);
  const document = { file, text, namespace: '', isChameleon: false };
  const takesWsdl = expected === 'WSDL' || !isNamed;
  let builder: FileBuilder | undefined;
  try {
    return readDocument(text, settings, (place) => (builder = new FileBuilder(document, place, expected, takesWsdl)));
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    if (!isNamed || builder?.isRecognized) throw namingFile(file, error);
    const place = { line: error.line, column: error.column };
    throw new XmlError(error.code, inFile(file, WHY_OF_ANOTHER_KIND[expected]), place);
  }
}

/** The text of a document. Bytes that cannot be decoded may be those of any file, so the error has no excerpt. */
export function textOfFile(file: string | undefined, content: XmlInput): string {
  try {
    return textOf(content, undefined);
  } catch (error) {
    throw error instanceof XmlError ? namingFile(file, error, { line: error.line, column: error.column }) : error;
  }
}

/** Puts the name of the file into an error of the reader. */
function namingFile(file: string | undefined, error: XmlError, place: XmlErrorPlace = error): XmlError {
  if (nameIn(wordingOf(error), 'file') !== undefined) return error;
  return new XmlError(error.code, inFile(file, withoutRepairAdvice(wordingOf(error))), place);
}
