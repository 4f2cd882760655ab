import { describePlace } from '@bixml/core';
import { create, find, say } from './page';
import type { Entry, Pane } from './pane';
import type { Conversion, Finding, Part, Repaired, Side } from './protocol';
import type { Settings } from './settings';
import { canBeRepaired, countOf, messageOf, reasonOf } from './wording';

const NAMES: Record<Part, string> = { xml: 'XML', json: 'JSON', xsd: 'schema' };

/** Tells the user how a conversion went, and offers what would help. */
export class Report {
  constructor(
    private readonly panes: Record<Part, Pane>,
    private readonly settings: Settings,
    private readonly replaceXml: (xml: string) => void,
  ) {}

  clear(): void {
    for (const pane of Object.values(this.panes)) pane.show([]);
    find('#notes').replaceChildren();
  }

  show({ faults, isSchemaAtFault, lostOrderAt, repaired }: Conversion, source: Side): void {
    const part = isSchemaAtFault ? 'xsd' : source;
    const isInMendedText = repaired !== undefined && part === 'xml';
    const entries: Record<Part, Entry[]> = { xml: [], json: [], xsd: [] };
    entries[part] = faults.map((fault) => this.entryOf(fault, 'error', isInMendedText));
    entries.xml.push(...(repaired?.repairs ?? []).map((repair) => this.entryOf(repair, 'warning')));
    for (const [name, pane] of Object.entries(this.panes)) pane.show(entries[name as Part]);

    find('#notes').replaceChildren();
    if (faults.length === 0) say(source === 'xml' ? 'Converted XML to JSON.' : 'Converted JSON to XML.');
    else if (faults.length > 1) say(`Found ${faults.length} faults, which are listed under the ${NAMES[part]}.`, true);
    else if (isInMendedText) say(entries.xml[0]!.message, true);
    else say(`${isSchemaAtFault ? 'The schema cannot be used. ' : ''}${messageOf(faults[0]!, this.settings)}`, true);

    if (part === 'xml' && !this.settings.plan.repair && faults.some(canBeRepaired))
      offer('Repair can mend this, and lists what it changes.', 'Repair it', () => this.settings.set('repair', true));
    if (repaired !== undefined) this.noteRepairs(repaired);
    if (lostOrderAt !== undefined) {
      const note = `The order inside ${lostOrderAt} is lost. The options ordered, textOnly and raw each keep it.`;
      offer(note, 'Keep the order', () => this.settings.set('ordered', 'true'));
    }
  }

  private noteRepairs({ xml, repairs, count }: Repaired): void {
    const listed = repairs.length < count ? `, and listed the first ${repairs.length.toLocaleString('en')}` : '';
    offer(`Made ${countOf(count, 'repair')}${listed}.`, 'Use the mended XML', () => this.replaceXml(xml));
  }

  /** A place in the mended text need not be the same in the editor, so it is named but not marked. */
  private entryOf(finding: Finding, severity: Entry['severity'], isInMendedText = false): Entry {
    const { path, line, column = 1 } = finding;
    const message = (path === undefined ? '' : `${path}: `) + reasonOf(finding, this.settings);
    if (line === undefined) return { message, severity };
    if (isInMendedText) return { message: `${message}, in the mended XML${describePlace(finding)}`, severity };
    return { message, severity, line, column };
  }
}

function offer(note: string, label: string, accept: () => void): void {
  function onclick(): void {
    // The button is about to go, and a user of the keyboard must not lose their place with it.
    find('#status').focus();
    accept();
  }
  find('#notes').append(create('p', {}, note, ' ', create('button', { onclick }, label)));
}
