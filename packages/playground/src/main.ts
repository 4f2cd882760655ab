import { Converter } from './converter';
import { listExamples, loadExample } from './examples';
import { copy, download, find, say } from './page';
import { Settings } from './settings';

const form = find<HTMLFormElement>('#settings');
const examples = find<HTMLSelectElement>('#examples');
const picker = find<HTMLInputElement>('#file');
const settings = new Settings(form);
const converter = new Converter(settings);

/** The file that was opened last, to be read again when another encoding is named. */
let lastFile: File | undefined;

async function open(file: File | Promise<File>): Promise<void> {
  try {
    await converter.open((lastFile = await file));
  } catch (error) {
    say(`The file cannot be read: ${(error as Error).message}`, true);
  }
}

function isEncoding({ target }: Event): boolean {
  return target === form.elements.namedItem('encoding');
}

form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('input', (event) => {
  settings.disableUnused();
  if (!isEncoding(event)) converter.schedule();
});
form.addEventListener('change', (event) => isEncoding(event) && lastFile && open(lastFile));

examples.addEventListener('change', () => open(loadExample(examples.value)));
find('#open').addEventListener('click', () => picker.click());
picker.addEventListener('change', () => {
  if (picker.files?.[0]) void open(picker.files[0]);
  picker.value = '';
});
addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
addEventListener('drop', (event) => {
  const file = event.dataTransfer?.files[0];
  if (file === undefined) return;
  event.preventDefault();
  void open(file);
});

for (const side of ['xml', 'json'] as const) {
  find(`#${side} .copy`).addEventListener('click', () => copy(converter.editors[side].text));
  find(`#${side} .download`).addEventListener('click', () =>
    download(`document.${side}`, converter.editors[side].text),
  );
}
for (const part of ['code', 'schema'])
  find(`#${part} .copy`).addEventListener('click', () => copy(find(`#${part} pre`).textContent));

listExamples(examples);
void open(loadExample(examples.value));
