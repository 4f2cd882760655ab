import { existsSync, statSync } from 'node:fs';
import type { Assignment } from './assignment';
import {
  eachFlag,
  ENTITY_FLAGS,
  type Flag,
  INDENT_FLAG,
  INPUT_FLAGS,
  JSON_SCHEMA,
  KEYS,
  MULTIPLE_ROOTS,
  nameOfFlag,
  NAMESPACES,
  NEVER_NESTED,
  NO_KEYS,
  OUTPUT,
  PREFIXES,
  QUIET,
  RAW,
  REPAIR_FLAGS,
  ROOTS,
  SCHEMA_FLAGS,
  SHARED_FLAGS,
  TEXT_FLAGS,
  TEXT_ONLY,
  TO_JSON_FLAGS,
  TO_XML_FLAGS,
  UNESCAPE_NAMES,
  WHOLE_INPUT_FLAGS,
  WSDL_FLAGS,
  XSD,
} from './flags';
import type { Action } from './job';

export interface Description {
  name: string;
  files: string;
  summary: string;
  flags: readonly Flag[];
  examples: readonly string[];
  /** Where a file has this name and is the only operand, it is converted: scripts may rely on that. */
  yieldsToFile?: boolean;
  /** Loaded on use, so that no command waits for the code of another. */
  load: () => Promise<Action>;
}

/** What the arguments ask for. */
export interface Call extends Assignment, Pick<Description, 'load'> {}

export function describedAs(name: string): Description {
  return SUBCOMMANDS.find((description) => description.name === name) ?? MAIN;
}

/** Whether an operand is spelled as subcommands are, and names no file. */
export function isUnknownWord(operand: string): boolean {
  return /^[a-z][\w-]*$/i.test(operand) && !existsSync(operand);
}

/** Whether a file stands where this subcommand would yield to it. */
export function isShadowed({ name, yieldsToFile }: Description): boolean {
  return yieldsToFile === true && existsSync(name) && !statSync(name).isDirectory();
}

export const CONVERSION_FLAGS = [OUTPUT, QUIET, ...SHARED_FLAGS, ...INPUT_FLAGS, XSD, ...SCHEMA_FLAGS, KEYS];

/** The flags of every subcommand that goes through XML without converting it. */
const VISITING_FLAGS = [QUIET, ...INPUT_FLAGS, ...ENTITY_FLAGS, MULTIPLE_ROOTS];

function withoutRepeats(flags: readonly Flag[]): Flag[] {
  const names = flags.map(nameOfFlag);
  return flags.filter((flag, index) => names.indexOf(nameOfFlag(flag)) === index);
}

export const MAIN: Description = {
  name: 'bixml',
  files: '[file]',
  summary:
    'Convert XML to JSON or JSON to XML, judged by the content. With no file, or -, read standard input.\nThe flags of to-json and to-xml work here too.',
  // Of a flag that both directions have, that of to-json counts. So --cdata takes no patterns here.
  flags: withoutRepeats([...CONVERSION_FLAGS, ...TO_JSON_FLAGS, ...TO_XML_FLAGS]),
  examples: [
    'bixml feed.xml',
    'bixml order.json -o order.xml',
    'bixml paths export.xml.gz',
    'bixml to-json --each product export.xml.gz',
    'bixml to-json --help',
  ],
  load: async () => (await import('./commands/convert')).convert,
};

export const SUBCOMMANDS: readonly Description[] = [
  {
    name: 'to-json',
    files: '[files...]',
    summary: 'convert XML to JSON; several files give one line each',
    flags: [...CONVERSION_FLAGS, ...TO_JSON_FLAGS, ROOTS],
    examples: [
      'bixml to-json reply.xml --namespaces strip --arrays item',
      'bixml to-json feed.xml --each channel/item | jq -r .title',
      'bixml to-json export.xml --each product --uniform --types -o products.jsonl',
    ],
    load: async () => (await import('./commands/to-json')).toJson,
  },
  {
    name: 'to-xml',
    files: '[file]',
    summary: 'convert JSON to XML',
    flags: [...CONVERSION_FLAGS, ...TO_XML_FLAGS],
    examples: [
      'bixml to-xml order.json --root order',
      'bixml to-xml pages.jsonl --lines --root urlset --item-name url',
      `bixml pom.xml | jq '.project.version = "2.0"' | bixml to-xml --onto pom.xml -o pom.xml`,
    ],
    load: async () => (await import('./commands/to-xml')).toXml,
  },
  {
    name: 'check',
    files: '[files...]',
    summary: 'say whether each file is well-formed XML, or with --xsd, valid',
    flags: [...VISITING_FLAGS, ...REPAIR_FLAGS, XSD, ...SCHEMA_FLAGS, ROOTS, KEYS, NO_KEYS],
    examples: ['bixml check *.xml', 'bixml check --xsd invoice.xsd *.xml'],
    load: async () => (await import('./commands/check')).check,
  },
  {
    name: 'paths',
    files: '[file]',
    summary: 'list each element path with its count: what to give --each',
    flags: [OUTPUT, ...VISITING_FLAGS, ...REPAIR_FLAGS, NAMESPACES, UNESCAPE_NAMES],
    examples: ['bixml paths export.xml'],
    load: async () => (await import('./commands/paths')).paths,
  },
  {
    name: 'infer',
    files: '[files...]',
    summary: 'print a zod schema that fits the samples, as TypeScript',
    flags: [
      OUTPUT,
      ...VISITING_FLAGS,
      ...REPAIR_FLAGS,
      eachFlag('give the schema of the records that match'),
      NAMESPACES,
      ...TEXT_FLAGS,
      TEXT_ONLY,
      RAW,
    ],
    examples: ['bixml infer samples/*.xml -o invoice.ts', 'bixml infer export.xml --each product'],
    load: async () => (await import('./commands/infer')).infer,
  },
  {
    name: 'repair',
    files: '[file]',
    summary: 'mend slightly broken XML, write it as UTF-8, and list the repairs',
    flags: [OUTPUT, ...VISITING_FLAGS, NEVER_NESTED],
    examples: ['bixml repair feed.xml -o mended.xml'],
    yieldsToFile: true,
    load: async () => (await import('./commands/repair')).repair,
  },
  {
    name: 'format',
    files: '[file]',
    summary: 'indent XML anew, and change nothing else',
    flags: [OUTPUT, INDENT_FLAG, ...WHOLE_INPUT_FLAGS, ...ENTITY_FLAGS],
    examples: ['bixml format pom.xml --indent 4 -o pom.xml'],
    yieldsToFile: true,
    load: async () => (await import('./commands/format')).format,
  },
  {
    name: 'xsd',
    files: '[file]',
    summary: 'print the types and the codec for an XML Schema, as a TypeScript module',
    flags: [OUTPUT, QUIET, ROOTS, ...SCHEMA_FLAGS, PREFIXES, JSON_SCHEMA],
    examples: ['bixml xsd invoice.xsd -o invoice.ts', 'bixml xsd invoice.xsd --json-schema'],
    yieldsToFile: true,
    load: async () => (await import('./commands/xsd')).xsd,
  },
  {
    name: 'wsdl',
    files: '[file]',
    summary: 'print a typed SOAP client for a WSDL, as a TypeScript module',
    flags: [OUTPUT, QUIET, ...WSDL_FLAGS, ...SCHEMA_FLAGS, PREFIXES],
    examples: ['bixml wsdl shop.wsdl -o shop.ts', 'bixml wsdl shop.wsdl --port Soap12 --operations GetOrder,Cancel'],
    yieldsToFile: true,
    load: async () => (await import('./commands/wsdl')).wsdl,
  },
];
