import { json } from '@codemirror/lang-json';
import { xml } from '@codemirror/lang-xml';
import { inBackground } from './background';
import { find, say } from './page';
import { Pane } from './pane';
import type { Conversion, Part, Plan, Side } from './protocol';
import { Report } from './report';
import type { Settings } from './settings';
import { snippetOf } from './snippet';
import { messageOf } from './wording';

const TYPING_PAUSE_MILLISECONDS = 150;

/** Keeps the two sides in step. The one that was edited last is the source, and is never written to. */
export class Converter {
  private readonly panes: Record<Part, Pane> = {
    xml: new Pane('xml', 'XML', xml({ autoCloseTags: false }), () => this.takeInput('xml')),
    json: new Pane('json', 'JSON', json(), () => this.takeInput('json')),
    xsd: new Pane('xsd', 'XML Schema', xml({ autoCloseTags: false }), () => this.takeInput('xsd')),
  };
  private readonly report: Report;
  private source: Side = 'xml';
  /** The XML file that was opened last. Its bytes are converted for as long as the editor holds its text. */
  private xmlFile: { text: string; bytes: ArrayBuffer } | undefined;
  /** Rises with each change. A result for an earlier one is dropped, so it cannot overwrite what was typed since. */
  private revision = 0;
  /** Each rises with each edit and file, but not with an option: that must not cancel a file which is being read. */
  private readonly inputCounts = { document: 0, schema: 0 };
  private queue = Promise.resolve();

  constructor(private readonly settings: Settings) {
    this.report = new Report(this.panes, settings, (text) => this.replace('xml', text));
  }

  schedule(): void {
    const revision = ++this.revision;
    setTimeout(() => (this.queue = this.queue.then(() => this.convert(revision))), TYPING_PAUSE_MILLISECONDS);
  }

  /** Reads a file into the schema's editor, or else into the side that its name or its text suggests. */
  async open(file: File, kind: 'document' | 'schema'): Promise<void> {
    const input = ++this.inputCounts[kind];
    this.revision++;
    say(`Reading ${file.name}…`);
    const bytes = await file.arrayBuffer();
    const encoding = kind === 'document' ? this.settings.plan.encoding : undefined;
    const outcome = await inBackground('decodeFile', { bytes, encoding });
    if (input !== this.inputCounts[kind]) return;
    const { text, fault } = 'fault' in outcome ? { ...outcome, text: undefined } : outcome.result;
    const isJson = /^\s*[[{]/.test(text ?? '') || /\.json$/i.test(file.name);
    const part = kind === 'schema' ? 'xsd' : isJson ? 'json' : 'xml';
    // XML with invalid bytes is shown all the same, since converting it marks the fault and offers repair.
    if (text === undefined || (fault !== undefined && part !== 'xml')) {
      this.revision++;
      this.report.clear();
      return say(`${file.name}: ${messageOf(fault!, this.settings)}`, true);
    }
    this.replace(part, text);
    if (part === 'xml') this.xmlFile = { text: this.panes.xml.editor.text, bytes };
  }

  private replace(part: Part, text: string): void {
    this.panes[part].editor.replace(text);
    this.takeInput(part);
  }

  private takeInput(part: Part): void {
    this.inputCounts[part === 'xsd' ? 'schema' : 'document']++;
    if (part !== 'xsd') this.source = part;
    this.schedule();
  }

  private async convert(revision: number): Promise<void> {
    if (revision !== this.revision) return;
    const { source, panes, xmlFile } = this;
    const { plan } = this.settings;
    const text = panes[source].editor.text;
    const xsd = plan.mode === 'xsd' ? panes.xsd.editor.text : '';
    find('#code pre').textContent = snippetOf(plan, source);
    if (plan.mode === 'xsd' && xsd.trim() === '') {
      this.report.clear();
      this.markStale(true, true);
      return say('Paste an XML Schema into its pane, or open or drop its file.');
    }
    const bytes = source === 'xml' && xmlFile?.text === text ? xmlFile.bytes : undefined;
    const outcome = await inBackground('convert', { plan, source, text, bytes, xsd });
    if (revision !== this.revision) return;
    const conversion = 'fault' in outcome ? { faults: [outcome.fault] } : outcome.result;
    if (conversion.text !== undefined) panes[this.target].editor.replace(conversion.text);
    this.report.show(conversion, source);
    await this.showTypes(conversion, plan, xsd);
  }

  /** A module generated from a schema needs only that schema, but inference needs a document that can be read. */
  private async showTypes({ text, isSchemaAtFault, repaired }: Conversion, plan: Plan, xsd: string): Promise<void> {
    const hasTypes = plan.mode === 'xsd' ? !isSchemaAtFault : text !== undefined;
    this.markStale(text === undefined, !hasTypes);
    if (!hasTypes) return;
    const outcome = await inBackground('printTypes', { plan, xml: repaired?.xml ?? this.panes.xml.editor.text, xsd });
    find('#schema pre').textContent = 'fault' in outcome ? messageOf(outcome.fault, this.settings) : outcome.result;
  }

  private markStale(isTargetStale: boolean, areTypesStale: boolean): void {
    find(`#${this.source}`).classList.remove('stale');
    find(`#${this.target}`).classList.toggle('stale', isTargetStale);
    find('#schema').classList.toggle('stale', areTypesStale);
  }

  private get target(): Side {
    return this.source === 'xml' ? 'json' : 'xml';
  }
}
