// What the page and its worker say to each other.
import type { Wording } from '@bixml/core';
import type { FromXmlOptions } from '@bixml/from-xml';
import type { ToXmlOptions } from '@bixml/to-xml';

export type Side = 'xml' | 'json';

/** The texts that the user can edit. */
export type Part = Side | 'xsd';

/** What the JSON is: a plain value, the lossless tree, or the value that an XML Schema describes. */
export type Mode = 'value' | 'tree' | 'xsd';

/** All that the form says. It holds only the options that the mode takes, and that differ from their defaults. */
export interface Plan {
  mode: Mode;
  repair: boolean;
  encoding: string | undefined;
  read: FromXmlOptions & { decimals?: 'number' };
  write: ToXmlOptions;
}

/** A fault or a repair, with its place as far as that is known. */
export interface Finding {
  reason: Wording;
  path?: string;
  line?: number;
  column?: number;
}

export interface Job {
  plan: Plan;
  source: Side;
  text: string;
  /** The file behind an XML text that has not been edited. Only its bytes can show a fault of encoding. */
  bytes: ArrayBuffer | undefined;
  xsd: string;
}

export interface Repaired {
  xml: string;
  repairs: Finding[];
  count: number;
}

export interface Conversion {
  /** The other side's text. It is missing if there are faults. */
  text?: string;
  faults: Finding[];
  /** Whether the faults are in the XML Schema and not in the document. */
  isSchemaAtFault?: boolean;
  /** The path of the first element whose order the JSON does not keep. */
  lostOrderAt?: string;
  /** Present if repair has changed something. The places of faults are then those in the mended text. */
  repaired?: Repaired;
}

/** The functions that the worker offers. */
export interface Tasks {
  decodeFile(file: { bytes: ArrayBuffer; encoding: string | undefined }): { text: string; fault?: Finding };
  convert(job: Job): Promise<Conversion>;
  /** The source of a module with the document's types: inferred from the XML, or generated from the XML Schema. */
  printTypes(from: { plan: Plan; xml: string; xsd: string }): Promise<string>;
}

export interface Task<Name extends keyof Tasks = keyof Tasks> {
  name: Name;
  input: Parameters<Tasks[Name]>[0];
}

export type Outcome<Name extends keyof Tasks = keyof Tasks> =
  { result: Awaited<ReturnType<Tasks[Name]>> } | { fault: Finding };
