import { Converter } from './converter';
import { listExamples, loadExample } from './examples';
import { copy, find, say } from './page';
import { Settings } from './settings';

const form = find<HTMLFormElement>('#settings');
const examples = find<HTMLSelectElement>('#examples');
const settings = new Settings(form);
const converter = new Converter(settings);

/** The document that was opened last, to be read again when another encoding is named. */
let lastDocument: File | undefined;

function isSchemaFile({ name }: File): boolean {
  return /\.xsd$/i.test(name);
}

/** Opens a document, a schema, or one of each. A file that was given to the schema's pane may have any name. */
function open(files: readonly File[], isForSchemaPane = false): void {
  const schema = files.find(isSchemaFile) ?? (isForSchemaPane ? files[0] : undefined);
  const content = files.find((file) => file !== schema && !isSchemaFile(file));
  if (schema !== undefined) {
    settings.set('mode', 'xsd');
    converter.open(schema, 'schema').catch(sayUnreadable);
  }
  if (content !== undefined) converter.open((lastDocument = content), 'document').catch(sayUnreadable);
}

async function openExample(): Promise<void> {
  const files = await loadExample(examples.value);
  // The schema in the editor belongs to another document.
  if (settings.mode === 'xsd' && !files.some(isSchemaFile)) settings.set('mode', 'value');
  open(files);
}

function sayUnreadable(error: Error): void {
  say(`The file cannot be read: ${error.message}`, true);
}

function connectPicker(button: HTMLElement, picker: HTMLInputElement, isForSchemaPane: boolean): void {
  button.addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    open([...picker.files!], isForSchemaPane);
    picker.value = '';
  });
}

function isEncoding({ target }: Event): boolean {
  return target === form.elements.namedItem('encoding');
}

form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('input', (event) => {
  settings.refresh();
  if (!isEncoding(event)) converter.schedule();
});
form.addEventListener('change', (event) => isEncoding(event) && lastDocument && open([lastDocument]));

examples.addEventListener('change', () => openExample().catch(sayUnreadable));
connectPicker(find('#open'), find('#file'), false);
connectPicker(find('#xsd .open'), find('#xsd-file'), true);
addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
addEventListener('drop', (event) => {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  open(files, event.composedPath().includes(find('#xsd')));
});

for (const part of ['code', 'schema'])
  find(`#${part} .copy`).addEventListener('click', () => copy(find(`#${part} pre`).textContent));

settings.refresh();
listExamples(examples);
openExample().catch(sayUnreadable);
