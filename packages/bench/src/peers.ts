// Each library is loaded on first use, so that a process which measures memory holds only one.
import { createRequire } from 'node:module';

export const load = createRequire(__filename);

export interface Peer {
  name: string;
  decoder(): (xml: string) => unknown;
  /** Takes what the peer's own decoder gave. */
  encoder?(): (value: never) => string;
  /** Keys whose strings are names, not content. */
  nameKeys?: readonly string[];
}

export const FXP_OPTIONS = {
  ignoreAttributes: false,
  parseTagValue: false,
  ignoreDeclaration: true,
  ignorePiTags: true,
};

const fxp = (): typeof import('fast-xml-parser') => load('fast-xml-parser');
const xml2js = (): typeof import('xml2js') => load('xml2js');
const xmlJs = (): typeof import('xml-js') => load('xml-js');
const txml = (): {
  parse(xml: string, options: object): unknown[];
  stringify(nodes: unknown, options: object): string;
} => load('txml');

export function fastXmlParserDecoder(): (xml: string) => unknown {
  const parser = new (fxp().XMLParser)(FXP_OPTIONS);
  return (xml) => parser.parse(xml);
}

export function succeeds(work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}

export const PEERS: readonly Peer[] = [
  { name: 'bixml', decoder: () => load('bixml').fromXml, encoder: () => load('bixml').toXml },
  {
    name: 'fast-xml-parser',
    decoder: fastXmlParserDecoder,
    encoder() {
      const builder = new (fxp().XMLBuilder)({
        ignoreAttributes: false,
        suppressEmptyNode: true,
        suppressBooleanAttributes: false,
      });
      return (value) => builder.build(value);
    },
  },
  {
    name: 'txml',
    decoder() {
      const { parse } = txml();
      // The root comes last, after a DOCTYPE as text.
      return (xml) => parse(xml, { decodeEntities: true, skipXmlDeclaration: true, selfClosingTags: [] }).slice(-1);
    },
    encoder() {
      const { stringify } = txml();
      return (nodes) => stringify(nodes, { encodeEntities: true });
    },
    nameKeys: ['tagName'],
  },
  {
    name: 'xml2js',
    decoder: () => (xml) => xml2js().parseStringPromise(xml),
    encoder() {
      const builder = new (xml2js().Builder)({ renderOpts: { pretty: false } });
      return (value) => builder.buildObject(value);
    },
  },
  {
    name: 'xml-js',
    decoder: () => (xml) =>
      xmlJs().xml2js(xml, {
        compact: true,
        ignoreDeclaration: true,
        ignoreInstruction: true,
        ignoreComment: true,
        ignoreDoctype: true,
      }),
    encoder: () => (value) => xmlJs().js2xml(value, { compact: true }),
  },
  { name: 'camaro', decoder: () => load('camaro').toJson },
];

/** How many characters of text and attribute values a result holds, white space aside. Equal jobs give equal counts. */
export function countContent(value: unknown, nameKeys: readonly string[] = []): number {
  if (typeof value === 'string' || typeof value === 'number') return String(value).replace(/\s+/g, '').length;
  if (typeof value !== 'object' || value === null) return 0;
  let count = 0;
  for (const [key, member] of Object.entries(value)) {
    if (!nameKeys.includes(key) || typeof member !== 'string') count += countContent(member, nameKeys);
  }
  return count;
}
