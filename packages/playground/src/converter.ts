import { json } from '@codemirror/lang-json';
import { xml } from '@codemirror/lang-xml';
import { inBackground } from './background';
import { Editor } from './editor';
import { find, say } from './page';
import type { Side } from './protocol';
import type { Settings } from './settings';
import { snippetOf } from './snippet';

const TYPING_PAUSE_MILLISECONDS = 150;

/** Keeps the two sides in step. The one that was edited last is the source, and is never written to. */
export class Converter {
  readonly editors: Record<Side, Editor> = {
    xml: new Editor(find('#xml .editor'), 'XML', xml({ autoCloseTags: false }), () => this.takeInput('xml')),
    json: new Editor(find('#json .editor'), 'JSON', json(), () => this.takeInput('json')),
  };
  private source: Side = 'xml';
  /** Rises with each change. A result for an earlier one is dropped, so it cannot overwrite what was typed since. */
  private revision = 0;
  /** Rises with each edit and file, but not with an option: that must not cancel a file which is being read. */
  private inputCount = 0;
  private queue = Promise.resolve();

  constructor(private readonly settings: Settings) {}

  schedule(): void {
    const revision = ++this.revision;
    setTimeout(() => (this.queue = this.queue.then(() => this.convert(revision))), TYPING_PAUSE_MILLISECONDS);
  }

  async open(file: File): Promise<void> {
    const input = ++this.inputCount;
    this.revision++;
    say(`Reading ${file.name}…`);
    const outcome = await inBackground({
      kind: 'decode',
      bytes: await file.arrayBuffer(),
      encoding: this.settings.encoding,
    });
    if (input !== this.inputCount) return;
    if ('fault' in outcome) return say(`${file.name}: ${outcome.fault.message}`, true);
    const side = /^\s*[[{]/.test(outcome.text) || file.name.endsWith('.json') ? 'json' : 'xml';
    this.editors[side].replace(outcome.text);
    this.takeInput(side);
  }

  private takeInput(side: Side): void {
    this.inputCount++;
    this.source = side;
    this.schedule();
  }

  private async convert(revision: number): Promise<void> {
    if (revision !== this.revision) return;
    const { source, editors } = this;
    const target = source === 'xml' ? 'json' : 'xml';
    const call = this.settings.callFrom(source);
    const outcome = await inBackground({ kind: 'convert', text: editors[source].text, call });
    if (revision !== this.revision) return;
    const fault = 'fault' in outcome ? outcome.fault : undefined;
    editors[source].mark(fault);
    editors[target].mark();
    find(`#${source}`).classList.remove('stale');
    for (const part of [target, 'schema']) find(`#${part}`).classList.toggle('stale', fault !== undefined);
    find('#code pre').textContent = snippetOf(call);
    if ('fault' in outcome) return say(outcome.fault.message, true);
    editors[target].replace(outcome.text);
    say(`Converted ${source.toUpperCase()} to ${target.toUpperCase()}.`);
    const schema = await inBackground({
      kind: 'infer',
      xml: editors.xml.text,
      call: this.settings.callFrom('xml'),
    });
    find('#schema pre').textContent = 'text' in schema ? schema.text : schema.fault.message;
  }
}
