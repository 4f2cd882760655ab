import { inBackground } from './background';
import { say } from './page';
import type { PaneName } from './protocol';
import type { Settings } from './settings';
import { messageOf } from './wording';
import type { Workbench } from './workbench';

interface OpenedFile {
  file: File;
  /** An example is not the user's own. */
  isOwn: boolean;
}

export function isSchemaFile({ name }: File): boolean {
  return /\.xsd$/i.test(name);
}

export function sayUnreadable(error: Error): void {
  say(`The file cannot be read: ${error.message}`, true);
}

/** Reads files into the editors. The option `encoding` belongs to the last document, and ends with it. */
export class FileOpener {
  /** The last document, until a side is edited. */
  private document: OpenedFile | undefined;
  /** Each rises with each edit and file, so that a file that is slow to read cannot replace what came after it. */
  private readonly inputCounts = { document: 0, schema: 0 };

  constructor(
    private readonly workbench: Workbench,
    private readonly settings: Settings,
  ) {
    workbench.onLeaveFile = (pane) => this.leaveFile(pane);
  }

  /** Opens a document, a schema, or one of each. A file that was given to the schema's pane may have any name. */
  open(files: readonly File[], { isOwn = true, isForSchemaPane = false } = {}): void {
    const schema = files.find(isSchemaFile) ?? (isForSchemaPane ? files[0] : undefined);
    const content = files.find((file) => file !== schema && !isSchemaFile(file));
    if (schema !== undefined) this.read({ file: schema, isOwn }, 'schema').catch(sayUnreadable);
    if (content !== undefined) this.read({ file: content, isOwn }, 'document').catch(sayUnreadable);
  }

  takeEncoding(): void {
    const { document, settings } = this;
    if (document !== undefined) this.read(document, 'document', settings.encoding).catch(sayUnreadable);
    else say('The encoding applies to a file that you open. Text that was typed or edited stays as it is.');
  }

  private leaveFile(pane: PaneName): void {
    this.inputCounts[pane === 'xsd' ? 'schema' : 'document']++;
    if (pane !== 'xsd') this.setDocument(undefined, undefined);
  }

  private setDocument(document: OpenedFile | undefined, encoding: string | undefined): void {
    this.document = document;
    this.settings.encoding = encoding;
  }

  private async read(opened: OpenedFile, kind: 'document' | 'schema', encoding?: string): Promise<void> {
    const { file, isOwn } = opened;
    const input = ++this.inputCounts[kind];
    say(`Reading ${file.name}…`);
    const bytes = await file.arrayBuffer();
    const reply = await inBackground('decodeFile', { bytes, encoding });
    if (input !== this.inputCounts[kind]) return;
    const decoded = 'fault' in reply ? { text: undefined, fault: reply.fault } : reply.result;
    if (decoded === undefined) return say(`${file.name}: This file is not text, so it cannot be XML or JSON.`, true);
    const { text, fault } = decoded;
    const isJson = /^\s*[[{]/.test(text ?? '') || /\.json$/i.test(file.name);
    const pane = kind === 'schema' ? 'xsd' : isJson ? 'json' : 'xml';
    // XML with invalid bytes is shown all the same, since converting it marks the fault and offers repair.
    if (text === undefined || (fault !== undefined && pane !== 'xml'))
      say(`${file.name}: ${messageOf(fault!, this.settings)}`, true);
    else {
      this.workbench.replace(pane, text, isOwn, { bytes, encoding });
      if (pane === 'xsd') this.settings.set('mode', 'xsd');
    }
    // A document that was refused is kept too, since naming its encoding may help.
    if (kind === 'document') this.setDocument(opened, encoding);
  }
}
