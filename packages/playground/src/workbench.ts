import { inBackground } from './background';
import { find, say } from './page';
import { createPanes } from './pane';
import { showProgress, showSource, showTypes } from './progress';
import type { ConversionJob, ConversionResult, PaneName } from './protocol';
import { Report } from './report';
import type { Settings } from './settings';
import { snippetOf } from './snippet';
import {
  acceptRepairs,
  chooseMode,
  giveUpTarget,
  initialState,
  needsConsent,
  type PageState,
  takeResult,
  takeText,
  targetOf,
  turnTo,
} from './state';
import { messageOf } from './wording';

const TYPING_PAUSE_MILLISECONDS = 150;

/** Keeps the target in step with the source, by the rules in `state.ts`. */
export class Workbench {
  state = initialState();
  readonly panes = createPanes((pane) => this.noteChange(pane, true));
  /** Hears when a pane's text no longer stands for the file that it came from. */
  onLeaveFile: (pane: PaneName) => void = () => {};
  /** The file behind the XML, for as long as the editor holds its text. */
  private xmlFile: ConversionJob['file'];
  private readonly report: Report;
  /** Rises with each change. A result for an earlier one is dropped, so it cannot overwrite what was typed since. */
  private revision = 0;
  private queue = Promise.resolve();

  constructor(private readonly settings: Settings) {
    this.report = new Report(this.panes, settings, {
      useXml: (xml) => this.replace('xml', xml, this.state.own.xml),
      replaceTarget: () => this.change(giveUpTarget),
      acceptRepairs: () => this.change(acceptRepairs),
    });
  }

  /** Puts in a text that the user has asked for. */
  replace(pane: PaneName, text: string, isOwn: boolean, file?: ConversionJob['file']): void {
    this.panes[pane].editor.replace(text);
    this.noteChange(pane, isOwn);
    // A JSON that comes whole is a document of its own, and no edit of the XML.
    if (pane === 'json') this.state.original = undefined;
    if (pane === 'xml') this.xmlFile = file;
  }

  turnRound(): void {
    turnTo(this.state, targetOf(this.state), this.settings.mode);
    this.leaveFile(this.state.source);
    this.schedule();
  }

  takeOptions(): void {
    const { state, settings } = this;
    if (state.source === 'json' && state.jsonMode !== settings.mode)
      chooseMode(state, settings.mode, this.panes.json.editor.text);
    this.schedule();
  }

  schedule(): void {
    const revision = ++this.revision;
    showSource(this.state.source);
    showProgress(targetOf(this.state), 'converting');
    setTimeout(() => (this.queue = this.queue.then(() => this.convert(revision))), TYPING_PAUSE_MILLISECONDS);
  }

  private noteChange(pane: PaneName, isOwn: boolean): void {
    takeText(this.state, pane, isOwn && !this.panes[pane].editor.isBlank, this.settings.mode);
    this.leaveFile(pane);
    this.schedule();
  }

  private leaveFile(pane: PaneName): void {
    if (pane !== 'xsd') this.xmlFile = undefined;
    this.onLeaveFile(pane);
  }

  private change(transition: (state: PageState) => void): void {
    transition(this.state);
    this.schedule();
  }

  private async convert(revision: number): Promise<void> {
    if (revision !== this.revision) return;
    const { state, panes, settings } = this;
    const { source, original } = state;
    const plan = settings.planFor(source === 'json' ? state.jsonMode : settings.mode);
    const xsd = plan.mode === 'xsd' ? panes.xsd.editor.text : '';
    if (panes[source].editor.isBlank) return this.waitFor(source);
    if (plan.mode === 'xsd' && panes.xsd.editor.isBlank) return this.waitFor('xsd');
    const file = source === 'xml' ? this.xmlFile : undefined;
    const job = { plan, source, text: panes[source].editor.text, file, original, xsd };
    const reply = await inBackground('convert', source === 'xml' ? { ...job, original: undefined } : job);
    if (revision !== this.revision) return;
    const result = 'fault' in reply ? { faults: [reply.fault] } : reply.result;
    const isShown = this.show(job, result);
    // The edits that were made in the earlier mode are in the XML now, which can be read in the chosen one.
    if (isShown && plan.mode !== settings.mode) return this.turnRound();
    // A module generated from a schema needs only that schema, but inference needs a document that can be read.
    if (plan.mode === 'xsd' ? result.isSchemaAtFault : result.text === undefined) return showTypes(undefined);
    const xml = source === 'json' ? (result.text ?? '') : (result.repaired?.xml ?? job.text);
    const types = await inBackground('printTypes', { plan, xml, xsd });
    if (revision === this.revision) showTypes('fault' in types ? messageOf(types.fault, settings) : types.result);
  }

  /** Returns whether the result has gone into the target's editor. */
  private show(job: ConversionJob, result: ConversionResult): boolean {
    const { state } = this;
    const target = targetOf(state);
    const progress = result.text === undefined ? 'failed' : needsConsent(state, result) ? 'asking' : 'done';
    if (progress === 'done') {
      this.panes[target].editor.replace(result.text!);
      takeResult(state, job.text, result);
    }
    find('#code pre').textContent = snippetOf(job, result);
    showProgress(target, progress);
    this.report.show(job, result, progress === 'asking');
    return progress === 'done';
  }

  /** An empty editor is no error. */
  private waitFor(pane: PaneName): void {
    const target = targetOf(this.state);
    if (pane !== 'xsd' && !this.state.own[target]) this.panes[target].editor.replace('');
    this.report.clear();
    find('#code pre').textContent = find('#schema pre').textContent = '';
    showProgress(target, this.panes[target].editor.isBlank ? 'empty' : 'failed');
    say(`Paste ${pane === 'xsd' ? 'an XML Schema' : pane.toUpperCase()} into its pane, or open or drop its file.`);
  }
}
