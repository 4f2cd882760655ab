import { json } from '@codemirror/lang-json';
import { xml } from '@codemirror/lang-xml';
import type { Extension } from '@codemirror/state';
import { Editor, type EditorMark } from './editor';
import { copy, create, download, find } from './page';
import type { PaneName } from './protocol';

/** A line of the list under an editor. Some faults have no place in the text. */
export type ListedFinding = EditorMark | Omit<EditorMark, 'line' | 'column'>;

const KEY_STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

export function createPanes(onEdit: (pane: PaneName) => void): Record<PaneName, Pane> {
  return {
    xml: new Pane('xml', 'XML', xml({ autoCloseTags: false }), () => onEdit('xml')),
    json: new Pane('json', 'JSON', json(), () => onEdit('json')),
    xsd: new Pane('xsd', 'XML Schema', xml({ autoCloseTags: false }), () => onEdit('xsd')),
  };
}

/** One of the texts, with its buttons and the list of what was found in it. */
export class Pane {
  readonly editor: Editor;
  private readonly list: HTMLElement;

  constructor(part: PaneName, label: string, language: Extension, onEdit: () => void) {
    this.editor = new Editor(find(`#${part} .editor`), label, language, onEdit);
    this.list = find(`#${part} .findings`);
    this.list.addEventListener('keydown', (event) => this.moveFocus(event));
    find(`#${part} .copy`).addEventListener('click', () => copy(this.editor.text));
    find(`#${part} .download`).addEventListener('click', () => download(`document.${part}`, this.editor.text));
  }

  /** Marks the entries in the text, and lists them. */
  show(entries: readonly ListedFinding[]): void {
    this.editor.mark(entries.filter((entry) => 'line' in entry));
    this.list.replaceChildren(...entries.map((entry) => this.itemOf(entry)));
    this.list.querySelector('button')?.setAttribute('tabindex', '0');
  }

  private itemOf(entry: ListedFinding): HTMLElement {
    const item = create('li', { className: entry.severity });
    if ('line' in entry) {
      const place = create('span', { className: 'place' }, `Line ${entry.line}, column ${entry.column}`);
      item.append(
        create('button', { tabIndex: -1, onclick: () => this.editor.goTo(entry) }, place, ' ', entry.message),
      );
    } else item.append(entry.message);
    return item;
  }

  /** The list may be long, so Tab stops in it once, and the arrow keys move within it. */
  private moveFocus(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    const buttons = [...this.list.querySelectorAll('button')];
    const index = buttons.indexOf(event.target as HTMLButtonElement);
    const next = step === undefined ? undefined : buttons[index + step];
    if (next === undefined) return;
    event.preventDefault();
    for (const button of buttons) button.tabIndex = button === next ? 0 : -1;
    next.focus();
  }
}
