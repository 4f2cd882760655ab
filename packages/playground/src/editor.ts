import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, lintKeymap, setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { Annotation, Compartment, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Fault } from './protocol';

/** Colouring a longer text would keep the page busy. */
const LONGEST_COLOURED = 1_000_000;

const COLOURS = HighlightStyle.define([
  { tag: [tags.tagName, tags.propertyName], color: 'var(--name)' },
  { tag: [tags.attributeName, tags.number, tags.bool, tags.null, tags.character], color: 'var(--attribute)' },
  { tag: [tags.string, tags.attributeValue], color: 'var(--string)' },
  { tag: [tags.comment, tags.processingInstruction, tags.angleBracket], color: 'var(--faint)' },
]);

const BY_PROGRAM = Annotation.define<boolean>();

/** One side's text. Tab is not bound, so it moves the focus as it does elsewhere. */
export class Editor {
  private readonly view: EditorView;
  private readonly colouring = new Compartment();

  constructor(
    parent: Element,
    label: string,
    private readonly language: Extension,
    onEdit: () => void,
  ) {
    const extensions = [
      lineNumbers(),
      lintGutter(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
      syntaxHighlighting(COLOURS),
      this.colouring.of(language),
      EditorView.contentAttributes.of({ 'aria-label': label }),
      // The page takes a dropped file itself, as bytes.
      EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (docChanged && !transactions.some((transaction) => transaction.annotation(BY_PROGRAM))) onEdit();
      }),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** As one step that can be undone, so what the user had written is not lost. */
  replace(text: string): void {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      effects: this.colouring.reconfigure(text.length > LONGEST_COLOURED ? [] : this.language),
      annotations: [BY_PROGRAM.of(true), isolateHistory.of('full')],
    });
  }

  /** Marks the place of a fault, or clears the mark. */
  mark(fault?: Fault): void {
    const { view } = this;
    if (fault?.line === undefined) return view.dispatch(setDiagnostics(view.state, []));
    const line = view.state.doc.line(Math.min(fault.line, view.state.doc.lines));
    const from = line.from + unitsOf(line.text, (fault.column ?? 1) - 1);
    const to = from + unitsOf(view.state.sliceDoc(from, Math.min(from + 2, line.to)), 1);
    view.dispatch(setDiagnostics(view.state, [{ from, to, severity: 'error', message: fault.message }]));
    if (!view.hasFocus) view.dispatch({ effects: EditorView.scrollIntoView(from) });
  }
}

/** Errors count characters, and the editor counts UTF-16 units. */
function unitsOf(text: string, characters: number): number {
  let index = 0;
  for (let count = 0; count < characters && index < text.length; count++)
    index += text.codePointAt(index)! > 0xffff ? 2 : 1;
  return index;
}
