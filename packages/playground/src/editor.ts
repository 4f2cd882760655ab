import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, lintKeymap, setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { Annotation, Compartment, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';

/** Colouring a longer text would keep the page busy. */
const LONGEST_COLOURED = 1_000_000;

const COLOURS = HighlightStyle.define([
  { tag: [tags.tagName, tags.propertyName], color: 'var(--name)' },
  { tag: [tags.attributeName, tags.number, tags.bool, tags.null, tags.character], color: 'var(--attribute)' },
  { tag: [tags.string, tags.attributeValue], color: 'var(--string)' },
  { tag: [tags.comment, tags.processingInstruction, tags.angleBracket], color: 'var(--faint)' },
]);

const BY_PROGRAM = Annotation.define<boolean>();

/** Something to point out in the text. */
export interface EditorMark {
  line: number;
  column: number;
  message: string;
  severity: 'error' | 'warning';
}

/** One text that can be edited. Tab is not bound, so it moves the focus as it does elsewhere. */
export class Editor {
  private readonly view: EditorView;
  private readonly colouring = new Compartment();
  /** The editor holds only lines, so the kind of line end that a file came with is kept here. */
  private lineEnd = '\n';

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
      highlightSpecialChars(),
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
    return this.view.state.doc.sliceString(0, undefined, this.lineEnd);
  }

  get isBlank(): boolean {
    for (const line of this.view.state.doc) if (line.trim() !== '') return false;
    return true;
  }

  /** As one step that can be undone, so what the user had written is not lost. */
  replace(text: string): void {
    if (text === this.text) return;
    this.lineEnd = /\r?\n/.exec(text)?.[0] ?? '\n';
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      effects: this.colouring.reconfigure(text.length > LONGEST_COLOURED ? [] : this.language),
      annotations: [BY_PROGRAM.of(true), isolateHistory.of('full')],
    });
  }

  /** Replaces the marks. Unless the user is typing here, it brings the first of them into sight. */
  mark(marks: readonly EditorMark[]): void {
    const { view } = this;
    const diagnostics = marks.map((mark) => ({
      ...this.rangeOf(mark),
      severity: mark.severity,
      message: mark.message,
    }));
    view.dispatch(setDiagnostics(view.state, diagnostics));
    // The editor's own scrollIntoView would move the whole page too, away from the control that is being used.
    if (diagnostics[0] !== undefined && !view.hasFocus)
      view.scrollDOM.scrollTop = view.lineBlockAt(diagnostics[0].from).top - view.scrollDOM.clientHeight / 2;
  }

  /** Puts the cursor at a mark, ready for typing. */
  goTo(mark: EditorMark): void {
    const { from } = this.rangeOf(mark);
    this.view.focus();
    this.view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: 'center' }) });
  }

  /** The one character at a place. The text may have become shorter since the place was found. */
  private rangeOf(mark: EditorMark): { from: number; to: number } {
    const { doc } = this.view.state;
    const line = doc.line(Math.min(mark.line, doc.lines));
    const from = line.from + unitsOf(line.text, mark.column - 1);
    return { from, to: from + unitsOf(doc.sliceString(from, Math.min(from + 2, line.to)), 1) };
  }
}

/** Errors count characters, and the editor counts UTF-16 units. */
function unitsOf(text: string, characters: number): number {
  // A long line can have a thousand marks, so the part before its first astral character is not walked.
  const firstAstral = text.slice(0, characters).search(/[\ud800-\udbff]/);
  if (firstAstral === -1) return Math.min(characters, text.length);
  let index = firstAstral;
  for (let count = firstAstral; count < characters && index < text.length; count++)
    index += text.codePointAt(index)! > 0xffff ? 2 : 1;
  return index;
}
