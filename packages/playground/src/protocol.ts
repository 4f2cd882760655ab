import type { FromXmlOptions } from '@bixml/from-xml';
import type { ToXmlOptions } from '@bixml/to-xml';

export type Side = 'xml' | 'json';

/** The library function that converts from one side, with its options. */
export type Call =
  { name: 'fromXml' | 'xmlToTree'; options: FromXmlOptions } | { name: 'toXml' | 'treeToXml'; options: ToXmlOptions };

export interface Fault {
  message: string;
  line?: number;
  column?: number;
}

export type Task =
  | { kind: 'convert'; text: string; call: Call }
  | { kind: 'infer'; xml: string; call: Call }
  | { kind: 'decode'; bytes: ArrayBuffer; encoding: string | undefined };

export type Outcome = { text: string } | { fault: Fault };
