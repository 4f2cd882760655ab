import { describePlace } from '@bixml/core';
import { create, find, say } from './page';
import type { ListedFinding, Pane } from './pane';
import type { ConversionJob, ConversionResult, Finding, PaneName, Repaired } from './protocol';
import type { Settings } from './settings';
import { canBeRepaired, countListed, messageOf, reasonOf } from './wording';

const NAMES: Record<PaneName, string> = { xml: 'XML', json: 'JSON', xsd: 'schema' };

/** What the user can ask for that changes a text. */
interface TextOffers {
  useXml(xml: string): void;
  replaceTarget(): void;
  acceptRepairs(): void;
}

/** Tells the user how a conversion went, and offers what would help. */
export class Report {
  constructor(
    private readonly panes: Record<PaneName, Pane>,
    private readonly settings: Settings,
    private readonly offers: TextOffers,
  ) {}

  clear(): void {
    for (const pane of Object.values(this.panes)) pane.show([]);
    find('#notes').replaceChildren();
  }

  show(job: ConversionJob, result: ConversionResult, isAsking: boolean): void {
    const { source, plan } = job;
    const { faults, isSchemaAtFault, lostOrderAt, repaired, tolerated } = result;
    const part = isSchemaAtFault ? 'xsd' : source;
    const isInMendedText = repaired !== undefined && part === 'xml';
    const entries: Record<PaneName, ListedFinding[]> = { xml: [], json: [], xsd: [] };
    entries[part] = faults.map((fault) => this.entryOf(fault, 'error', isInMendedText));
    entries.xml.push(...(tolerated?.faults ?? []).map((fault) => this.entryOf(fault, 'warning', isInMendedText)));
    entries.xml.push(...(repaired?.repairs ?? []).map((repair) => this.entryOf(repair, 'warning')));
    for (const [name, pane] of Object.entries(this.panes)) pane.show(entries[name as PaneName]);

    find('#notes').replaceChildren();
    if (isAsking) return this.ask(job, result);
    if (result.isUpdate) say('Wrote the edits of the JSON onto the XML.');
    else if (tolerated !== undefined)
      say(`Read leniently, past ${countListed(tolerated.count, tolerated.faults, 'fault')}.`);
    else if (faults.length === 0) say(source === 'xml' ? 'Converted XML to JSON.' : 'Converted JSON to XML.');
    else if (faults.length > 1) say(`Found ${faults.length} faults, which are listed under the ${NAMES[part]}.`, true);
    else if (isInMendedText) say(entries.xml[0]!.message, true);
    else say(`${isSchemaAtFault ? 'The schema cannot be used. ' : ''}${messageOf(faults[0]!, this.settings)}`, true);

    if (part === 'xml' && !plan.repair && faults.some(canBeRepaired))
      offer('Repair can mend this, and lists what it changes.', 'Repair it', () => this.settings.set('repair', true));
    if (result.canBeLenient)
      offer('Lenient reading gives a value all the same.', 'Read it leniently', () =>
        this.settings.set('lenient', true),
      );
    if (result.isUpdate) offer('The XML keeps its comments and layout.', 'Write it anew', this.offers.replaceTarget);
    if (plan.mode !== this.settings.mode && faults.length > 0)
      find('#notes').append(create('p', {}, 'The JSON changes to the kind that you chose once it can be converted.'));
    if (repaired !== undefined) this.noteRepairs(repaired);
    if (lostOrderAt !== undefined) {
      const note = `The order inside ${lostOrderAt} is lost. The options ordered, textOnly and raw each keep it.`;
      offer(note, 'Keep the order', () => this.settings.set('ordered', 'true'));
    }
  }

  private ask({ source }: ConversionJob, { isUpdate, obstacle }: ConversionResult): void {
    const target = source === 'xml' ? 'JSON' : 'XML';
    say(obstacle === undefined ? `The ${target} is unchanged.` : `${reasonOf(obstacle, this.settings)}.`);
    const label = `Replace the ${target}`;
    if (isUpdate) offer('Converting would make the repairs in your XML.', label, this.offers.acceptRepairs);
    else offer(`Converting would replace your own ${target}.`, label, this.offers.replaceTarget);
  }

  private noteRepairs({ xml, repairs, count }: Repaired): void {
    offer(`Made ${countListed(count, repairs, 'repair')}.`, 'Use the mended XML', () => this.offers.useXml(xml));
  }

  /** A place in the mended text need not be the same in the editor, so it is named but not marked. */
  private entryOf(finding: Finding, severity: ListedFinding['severity'], isInMendedText = false): ListedFinding {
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
