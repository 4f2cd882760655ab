import { collapse } from '../datatypes/white-space';
import { localNameOf } from '../model/names';

/** The elements of XHTML and the like that do not interrupt a sentence. */
const INLINE = /^(a|b|i|u|em|strong|code|tt|span|sub|sup|var)$/;

/** Gathers the text of the `xs:documentation` elements in one annotation. */
export class Annotation {
  private text = '';
  private definition = '';
  private readonly open: string[] = [];
  /** How many of the open elements are a `Definition`. */
  private definitions = 0;

  get depth(): number {
    return this.open.length;
  }

  /**
   * Its paragraphs, each on one line.
   *
   * UBL and the other schemas built on UN/CEFACT's components give a record of a dozen fields as documentation. Its
   * field `Definition` is the one that is written for people.
   */
  get documentation(): string {
    const paragraphs = (this.definition || this.text).split(/\n[ \t]*\n/).map(collapse);
    return paragraphs.filter((paragraph) => paragraph !== '').join('\n\n');
  }

  openElement(qualifiedName: string): void {
    const name = localNameOf(qualifiedName);
    this.open.push(name);
    if (name === 'Definition') this.definitions++;
  }

  closeElement(): void {
    const name = this.open.at(-1)!;
    if (!INLINE.test(name)) this.addText('\n');
    if (name === 'Definition') this.definitions--;
    this.open.pop();
  }

  addText(text: string): void {
    if (this.open[0] !== 'documentation') return;
    this.text += text;
    if (this.definitions > 0) this.definition += text;
  }
}
