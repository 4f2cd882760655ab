import { checkOptions, explainStringOverflow } from '@bixml/core';
import { textOf, type XmlInput } from '@bixml/from-xml';
import { REPAIR_RULES, REPAIR_STREAM_RULES, type RepairOptions, type RepairStreamOptions } from './options';
import { Repairer } from './repairer';
import type { Repair } from './repairs';

export interface RepairResult {
  /** Well-formed XML. */
  xml: string;
  /** The first 1,000 repairs, in the order of the input. */
  repairs: Repair[];
  /** How many repairs there were in all. */
  count: number;
}

const MOST_REPAIRS_LISTED = 1000;

/**
 * Mends slightly broken XML, and reports each change. A document that `xmlToTree` accepts comes back as it is.
 *
 * @example repairXml('<t>Q&A</t>').xml // '<t>Q&amp;A</t>'
 * @throws XmlError for input that only a guess could mend, or that passes a limit.
 */
export function repairXml(input: XmlInput, options: RepairOptions = {}): RepairResult {
  checkOptions('repairXml', options, REPAIR_RULES);
  const repairs: Repair[] = [];
  let count = 0;
  const onRepair = (repair: Repair): void => {
    if (++count <= MOST_REPAIRS_LISTED) repairs.push(repair);
  };
  const xml = repairWhole(input, { ...options, onRepair });
  return { xml, repairs, count };
}

/** Gives the mended text, and tells `onRepair` of every repair. */
export function repairWhole(input: XmlInput, options: RepairStreamOptions): string {
  checkOptions('repairXml', options, REPAIR_STREAM_RULES);
  let isChanged = false;
  const onRepair = (repair: Repair): void => {
    isChanged = true;
    options.onRepair?.(repair);
  };
  const repairer = new Repairer({ ...options, onRepair });
  const text = textOf(input, options.encoding, repairer.decoder);
  try {
    repairer.write(text);
    repairer.end();
    return isChanged ? repairer.take() : text;
  } catch (error) {
    throw explainStringOverflow(error, 'repair it in pieces with repairXmlStream');
  }
}
