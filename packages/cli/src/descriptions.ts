import { existsSync } from 'node:fs';
import {
  ENTITY_FLAGS,
  type Flag,
  type Flags,
  INPUT_FLAGS,
  NAMESPACES,
  OUTPUT,
  SHARED_FLAGS,
  TEXT_FLAGS,
  TO_JSON_FLAGS,
  TO_XML_FLAGS,
  UNESCAPE_NAMES,
} from './flags';
import type { Action } from './job';

export interface Description {
  name: string;
  files: string;
  summary: string;
  flags: readonly Flag[];
  examples: readonly string[];
  /** Loaded on use, so that no command waits for the code of another. */
  load: () => Promise<Action>;
}

/** What the arguments ask for. */
export interface Call extends Pick<Description, 'load'> {
  files: readonly string[];
  flags: Flags;
}

/** Whether an operand is spelled as subcommands are, and names no file. */
export function isUnknownWord(operand: string): boolean {
  return /^[a-z][\w-]*$/i.test(operand) && !existsSync(operand);
}

export const CONVERSION_FLAGS = [OUTPUT, ...SHARED_FLAGS, ...INPUT_FLAGS];

export const MAIN: Description = {
  name: 'bixml',
  files: '[file]',
  summary:
    'Convert XML to JSON or JSON to XML, judged by the content. With no file, or -, read standard input.\nThe flags of to-json and to-xml work here too.',
  // Only to-xml has --cdata with patterns: here it could not be told from the plain flag and a file.
  flags: [...CONVERSION_FLAGS, ...TO_JSON_FLAGS, ...TO_XML_FLAGS.filter(([syntax]) => !syntax.startsWith('--cdata'))],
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
    flags: [...CONVERSION_FLAGS, ...TO_JSON_FLAGS],
    examples: [
      'bixml to-json reply.xml --namespaces strip --arrays item',
      'bixml to-json feed.xml --each channel/item | jq -r .title',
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
    ],
    load: async () => (await import('./commands/to-xml')).toXml,
  },
  {
    name: 'check',
    files: '[files...]',
    summary: 'say whether each file is well-formed XML',
    flags: [...INPUT_FLAGS, ...ENTITY_FLAGS],
    examples: ['bixml check *.xml'],
    load: async () => (await import('./commands/check')).check,
  },
  {
    name: 'paths',
    files: '[file]',
    summary: 'list each element path with its count: what to give --each',
    flags: [OUTPUT, ...INPUT_FLAGS, NAMESPACES, UNESCAPE_NAMES, ...ENTITY_FLAGS],
    examples: ['bixml paths export.xml'],
    load: async () => (await import('./commands/paths')).paths,
  },
  {
    name: 'infer',
    files: '[files...]',
    summary: 'print a zod schema that fits the samples, as TypeScript',
    flags: [OUTPUT, ...INPUT_FLAGS, NAMESPACES, ...TEXT_FLAGS, ...ENTITY_FLAGS],
    examples: ['bixml infer samples/*.xml -o invoice.ts'],
    load: async () => (await import('./commands/infer')).infer,
  },
];
