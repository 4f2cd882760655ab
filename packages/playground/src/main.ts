import { listExamples, loadExample } from './examples';
import { FileOpener, isSchemaFile, sayUnreadable } from './opener';
import { copy, find } from './page';
import { Settings } from './settings';
import { loadWork, type SavedWork, saveWork } from './storage';
import { Workbench } from './workbench';

const FIRST_EXAMPLE = 'books';

const form = find<HTMLFormElement>('#settings');
const examples = find<HTMLSelectElement>('#examples');
const settings = new Settings(form);
const workbench = new Workbench(settings);
const opener = new FileOpener(workbench, settings);

async function openExample(name: string): Promise<void> {
  const files = await loadExample(name);
  const hasSchema = files.some(isSchemaFile);
  const { own } = workbench.state;
  const isAtStake = own.xml || own.json || (hasSchema && own.xsd);
  if (isAtStake && !confirm(`Replace your text with the example ${name}?`)) return;
  own.xml = own.json = false;
  // The schema in the editor belongs to another document.
  if (settings.mode === 'xsd' && !hasSchema) settings.set('mode', 'value');
  opener.open(files, { isOwn: false });
}

function connectPicker(button: HTMLElement, picker: HTMLInputElement, isForSchemaPane: boolean): void {
  button.addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    opener.open([...picker.files!], { isForSchemaPane });
    picker.value = '';
  });
}

function isEncoding({ target }: Event): boolean {
  return target === form.elements.namedItem('encoding');
}

function save(): boolean {
  const { state, panes } = workbench;
  const texts = { xml: panes.xml.editor.text, json: panes.json.editor.text, xsd: panes.xsd.editor.text };
  return saveWork({ state, texts, form: settings.values });
}

function restore({ state, texts, form }: SavedWork): void {
  settings.values = form;
  for (const pane of ['xml', 'json', 'xsd'] as const) workbench.panes[pane].editor.replace(texts[pane]);
  workbench.state = state;
  workbench.schedule();
}

form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('input', (event) => {
  settings.refresh();
  if (!isEncoding(event)) workbench.takeOptions();
});
form.addEventListener('change', (event) => isEncoding(event) && opener.takeEncoding());
find('#turn').addEventListener('click', () => workbench.turnRound());

examples.addEventListener('change', () => {
  openExample(examples.value).catch(sayUnreadable);
  // The list opens an example and does not name the text, which may be edited at any time.
  examples.selectedIndex = 0;
});
connectPicker(find('#open'), find('#file'), false);
connectPicker(find('#xsd .open'), find('#xsd-file'), true);
addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
addEventListener('drop', (event) => {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  opener.open(files, { isForSchemaPane: event.composedPath().includes(find('#xsd')) });
});

for (const part of ['code', 'schema'])
  find(`#${part} .copy`).addEventListener('click', () => copy(find(`#${part} pre`).textContent));

// A phone may close a hidden tab without another event.
document.addEventListener('visibilitychange', () => document.hidden && save());
addEventListener('beforeunload', (event) => {
  if (!save() && Object.values(workbench.state.own).includes(true)) event.preventDefault();
});

settings.refresh();
listExamples(examples);
const work = loadWork();
if (work === undefined) openExample(FIRST_EXAMPLE).catch(sayUnreadable);
else restore(work);
