// What the page and its worker say to each other.
import type { Wording } from '@bixml/core';
import type { FromXmlOptions } from '@bixml/from-xml';
import type { ToXmlOptions } from '@bixml/to-xml';

export type Side = 'xml' | 'json';

/** The texts that the user can edit. */
export type PaneName = Side | 'xsd';

/** What the JSON is: a plain value, the lossless tree, or the value that an XML Schema describes. */
export type Mode = 'value' | 'tree' | 'xsd';

/** All that the form says. It holds only the options that the mode takes, and that differ from their defaults. */
export interface Plan {
  mode: Mode;
  repair: boolean;
  /** Whether a schema gives a value for a document that is not valid too. */
  lenient: boolean;
  /** The indentation of the JSON. That of the XML is in `write`. */
  indent: number | string;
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

export interface FileBytes {
  bytes: ArrayBuffer;
  encoding: string | undefined;
}

/** A document, and the JSON that it gave before any edit. */
export interface OriginalXml {
  xml: string;
  json: string;
  /** Whether this is the mended text, and so not the one in the editor. */
  isMended: boolean;
}

export interface ConversionJob {
  plan: Plan;
  source: Side;
  text: string;
  /** The file behind an XML text that has not been edited. Only its bytes can show a fault of encoding. */
  file: FileBytes | undefined;
  original: OriginalXml | undefined;
  xsd: string;
}

export interface Repaired {
  xml: string;
  repairs: Finding[];
  count: number;
}

export interface ConversionResult {
  /** The other side's text. It is missing if there are faults. */
  text?: string;
  faults: Finding[];
  /** What lenient reading has passed over: the first faults, and how many there were. */
  tolerated?: { faults: Finding[]; count: number };
  /** Whether the document is not valid, but could be read leniently. */
  canBeLenient?: boolean;
  /** Whether the faults are in the XML Schema and not in the document. */
  isSchemaAtFault?: boolean;
  /** The path of the first element whose order the JSON does not keep. */
  lostOrderAt?: string;
  /** Present if repair has changed something. The places of faults are then those in the mended text. */
  repaired?: Repaired;
  /** The plan by which the XML was written. It lacks `root` if the JSON has that root already. */
  plan?: Plan;
  /** Whether the text is the original XML with the edits of the JSON. */
  isUpdate?: boolean;
  /** Why it is not, although there is an original. */
  obstacle?: Finding;
}

/** The functions that the worker offers. */
export interface WorkerTasks {
  /** Gives nothing for a file that is not text. */
  decodeFile(file: FileBytes): Promise<{ text: string; fault?: Finding } | undefined>;
  convert(job: ConversionJob): Promise<ConversionResult>;
  /** The source of a module with the document's types: inferred from the XML, or generated from the XML Schema. */
  printTypes(from: { plan: Plan; xml: string; xsd: string }): Promise<string>;
}

export interface WorkerTask<Name extends keyof WorkerTasks = keyof WorkerTasks> {
  name: Name;
  input: Parameters<WorkerTasks[Name]>[0];
}

export type WorkerReply<Name extends keyof WorkerTasks = keyof WorkerTasks> =
  { result: Awaited<ReturnType<WorkerTasks[Name]>> } | { fault: Finding };
