/** The values of the flags that were given, under the names of the library's options. */
export type Flags = Record<string, unknown>;

type Parse = (text: string, earlier: unknown) => unknown;
export type Flag = readonly [syntax: string, help: string, parse?: Parse];

/** Says why a flag cannot have the value that it was given. */
export class FlagError extends Error {}

function json(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new FlagError('It must be JSON.');
  }
}

/** Any other text is passed on, for the library to say what it allows. */
const number: Parse = (text) => (/^(-?\d+|Infinity)$/.test(text) ? Number(text) : text);
const indent: Parse = (text) => (text === 'tab' ? '\t' : number(text, undefined));
const wordOrJson: Parse = (text) => (/^(\{|(true|false|null)$)/.test(text) ? json(text) : text);

const list: Parse = (text, earlier) => [
  ...(Array.isArray(earlier) ? earlier : []),
  ...(text.startsWith('[') ? (json(text) as unknown[]) : text.split(',')),
];

const listOrTrue: Parse = (text, earlier) => text === 'true' || list(text, earlier);

/** `KEY=VALUE`, repeatable, or one JSON object. */
function pairs(findEquals: (text: string) => number): Parse {
  return (text, earlier) => {
    const equals = findEquals(text);
    if (!text.startsWith('{') && equals === -1) return text;
    const added = text.startsWith('{') ? json(text) : { [text.slice(0, equals)]: text.slice(equals + 1) };
    return { ...(typeof earlier === 'object' ? earlier : {}), ...(added as object) };
  };
}

const files: Parse = (text, earlier) => [...((earlier as string[] | undefined) ?? []), text];

/** For a file that would be passed over in silence if another followed it. */
function onlyOne(advice: string): Parse {
  return (text, earlier) => {
    if (earlier !== undefined && earlier !== text) throw new FlagError(`It is given twice; ${advice}.`);
    return text;
  };
}

const named = pairs((text) => text.indexOf('='));

export const OUTPUT: Flag = ['-o, --output <file>', 'write to this file, which is replaced only once all is written'];
export const QUIET: Flag = ['-q, --quiet', 'print no notes on standard error, only failures'];
const MAX_RECORD_SIZE: Flag = [
  '--max-record-size <characters>',
  'the longest record, text or markup when streaming (default: 64 Mi)',
  number,
];

export const INDENT_FLAG: Flag = ['--indent <spaces>', '0 to 10, or "tab" (default: 2)', indent];

export const SHARED_FLAGS: readonly Flag[] = [
  INDENT_FLAG,
  ['--tree', 'the JSON is a lossless xast tree'],
  [
    '--convention <name>',
    'keys for attributes and text: zend, xml2js, fast-xml-parser, xmltodict, merged, or JSON',
    wordOrJson,
  ],
];

export const WHOLE_INPUT_FLAGS: readonly Flag[] = [
  ['--encoding <label>', "the input's encoding (default: detected)"],
  ['--max-depth <levels>', 'levels allowed below the root, up to 1000', number],
];
export const INPUT_FLAGS: readonly Flag[] = [...WHOLE_INPUT_FLAGS, MAX_RECORD_SIZE];

export const ENTITY_FLAGS: readonly Flag[] = [
  ['--entities <name=text>', 'text for an undeclared entity; repeatable, or JSON', named],
  ['--no-doctype-entities', 'refuse a DOCTYPE that declares entities'],
  ['--max-entity-expansion <characters>', 'how much text entities may produce', number],
];

// A URI may hold "=", and a prefix cannot.
export const NAMESPACES: Flag = [
  '--namespaces <mode>',
  'keep, strip, zend, or URI=PREFIX (repeatable)',
  pairs((text) => text.lastIndexOf('=')),
];

export const TEXT_FLAGS: readonly Flag[] = [
  ['--no-trim', 'keep white space around text and attribute values'],
  ['--no-xmlns', 'leave namespace declarations out'],
];

export const UNESCAPE_NAMES: Flag = ['--unescape-names', 'undo _xHHHH_ in names'];

export const NEVER_NESTED: Flag = [
  '--never-nested <names>',
  'in repair, elements that never hold their own kind: the start tag of one closes an open one',
  list,
];
export const REPAIR_FLAGS: readonly Flag[] = [
  ['--repair', 'mend slightly broken XML first, and list the repairs on standard error'],
  NEVER_NESTED,
];
export const MULTIPLE_ROOTS: Flag = [
  '--multiple-roots',
  'read roots or whole documents one after another, as in a log',
];

export const TEXT_ONLY: Flag = [
  '--text-only <patterns>',
  'elements whose value is all the text inside them, without the tags',
  list,
];
export const RAW: Flag = ['--raw <patterns>', 'elements whose text is their inner XML', list];

export const XSD: Flag = [
  '--xsd <file>',
  'validate by this XML Schema or WSDL, which also decides arrays, types, order and namespaces',
  onlyOne('to use several schemas together, name one that imports them all'),
];
export const SCHEMA_FLAGS: readonly Flag[] = [
  ['--catalog <file>', "an OASIS catalog that says where the schema's imports are; repeatable", files],
  ['--decimals <mode>', 'the value of an xs:decimal: string (the default) or number'],
];
export const KEYS: Flag = ['--keys', "with --xsd, also check the schema's keys, IDs and references to them"];
export const NO_KEYS: Flag = ['--no-keys', "with --xsd, do not check the schema's keys and IDs, which take memory"];
export const PREFIXES: Flag = [
  '--namespaces <uri=prefix>',
  'the prefix for a namespace, in what is written and in keys that would clash; repeatable, or JSON',
  NAMESPACES[2],
];
export const JSON_SCHEMA: Flag = ['--json-schema', 'print a JSON Schema of the values instead'];
export const ROOTS: Flag = [
  '--root <names>',
  'the elements that may be the root, by commas (default: all global ones)',
  list,
];

export const WSDL_FLAGS: readonly Flag[] = [
  ['--port <name>', 'the port or binding to call (default: the first for SOAP)'],
  ['--operations <names>', 'only these operations and their types, by commas (default: all)', list],
];

/** The options that have a meaning only with an XML Schema. */
export const XSD_OPTIONS = ['xsd', 'catalog', 'decimals', 'keys', 'defaults', 'lenient'];

export function asksForXsd(flags: Flags): boolean {
  return XSD_OPTIONS.some((name) => name in flags);
}

export function eachFlag(help: string): Flag {
  return ['--each <pattern>', `${help}; several by commas, or the flag again`, list];
}

export const TO_JSON_FLAGS: readonly Flag[] = [
  eachFlag('stream: one line of JSON for each element that matches'),
  [
    '--context <patterns>',
    'with --each: "true" puts a record inside its ancestors, and patterns add their headers',
    listOrTrue,
  ],
  ['--uniform', 'read the input twice, and give every record or file one shape, as DuckDB, BigQuery and jq want'],
  ['--types', 'with --uniform: text that is a number or a boolean everywhere becomes one'],
  MULTIPLE_ROOTS,
  ...REPAIR_FLAGS,
  ['--lenient', 'with --xsd, give a value for a document that is not valid too, and list the faults'],
  ['--defaults', "with --xsd, fill in the schema's default values"],
  ['--ignore-attributes', 'leave attributes out'],
  ...TEXT_FLAGS,
  ['--cdata', 'put text that holds CDATA under @cdata'],
  NAMESPACES,
  ['--arrays <patterns>', 'children that are always arrays, by commas; "true" for all', listOrTrue],
  ['--key-by <pattern=attribute>', 'make these elements one object, keyed by the attribute; repeatable', named],
  [
    '--ordered <patterns>',
    'keep the order of these elements\' content under @children; "true" wherever it would be lost',
    listOrTrue,
  ],
  TEXT_ONLY,
  RAW,
  ['--empty <value>', '"null" makes empty elements null', wordOrJson],
  ['--nil', 'make elements with xsi:nil null'],
  UNESCAPE_NAMES,
  ...ENTITY_FLAGS,
];

export const TO_XML_FLAGS: readonly Flag[] = [
  ['--lines', 'stream: each line of JSON becomes a child of the root'],
  [
    '--onto <file>',
    'write the value onto the XML that it came from, and keep its comments, layout and encoding',
    onlyOne('a value has one document'),
  ],
  ['--no-trim', 'with --onto: the JSON was made with this flag'],
  ['--ignore-attributes', 'with --onto: the JSON was made with this flag, so all attributes stay'],
  ...ENTITY_FLAGS.map(([syntax, help, parse]): Flag => [syntax, `with --onto: ${help}`, parse]),
  ['--root <name>', 'wrap the value in this element'],
  ['--root-attributes <name=value>', 'an attribute for the root; repeatable, or JSON', named],
  ['--item-name <name>', 'the name of list entries that no key names (default: item)'],
  ['--lists <mode>', 'repeat or wrap'],
  ['--names <mode>', 'for illegal names: readable, reversible or strict'],
  ['--nulls <mode>', 'empty, omit or nil'],
  ['--invalid-characters <mode>', 'error, strip or replace'],
  ['--cdata <patterns>', 'elements whose text is written as CDATA', list],
  RAW,
  [
    '--namespaces <uri=prefix>',
    'declare this namespace on the root, and refuse undeclared prefixes; repeatable, or JSON',
    NAMESPACES[2],
  ],
  ['--no-self-close', 'write <a></a> for <a/>'],
  ['--declaration <json>', 'as in {"version":"1.1","encoding":"ISO-8859-1","standalone":true}', json],
  ['--no-declaration', 'leave the XML declaration out'],
  ['--doctype <json>', 'as in {"system":"book.dtd"}', json],
  ['--instructions <json>', 'as in [{"name":"xml-stylesheet","value":"href=\'a.xsl\'"}]', json],
  ['--cycles <mode>', 'error or omit; JSON has no cycles, so it changes nothing'],
];

export function flagOf(optionName: string): string {
  return `--${optionName.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

export function nameOfFlag([syntax]: Flag): string {
  return /--\S+/.exec(syntax)![0];
}
