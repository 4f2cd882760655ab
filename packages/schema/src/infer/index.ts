import { describe, isBlank, isNamespaceDeclaration, matchAnyPattern, pickOptions, theOption } from '@bixml/core';
import { words, XmlError } from '@bixml/core';
import { type Element, type FromXmlStreamOptions, patternsOf } from '@bixml/from-xml';
import { visitElements, type XmlSource, ZEND_DEPTH } from '@bixml/from-xml';
import { READ_OPTIONS } from '../read-options';
import { mergeKinds } from './kinds';
import { SeenElement } from './observations';
import { printCodecModule, printRecordsModule } from './print';
import { Shapes } from './shapes';

export type InferOptions = Partial<
  Pick<FromXmlStreamOptions, (typeof READ_OPTIONS)[number] | 'encoding' | 'maxRecordSize' | 'each' | 'multipleRoots'>
>;

/** Learns a schema from samples. It keeps counts, not values, so a sample may be of any size. */
export class SchemaInference {
  /** Its children are the roots. */
  private readonly documents = new SeenElement('');
  /** With `each`, all records count as one kind of element, since a record does not say which pattern it matched. */
  private records: SeenElement | undefined;
  private deepest = 0;

  constructor(private readonly options: InferOptions) {}

  async add(sample: XmlSource): Promise<void> {
    const { each } = this.options;
    const isRecord = matchAnyPattern(patternsOf(each));
    const open: SeenElement[] = [];
    let isNil = false;
    await visitElements(
      sample,
      { ...this.options, nil: true },
      {
        nilValue(value) {
          isNil = true;
          return value;
        },
        select: {
          open: (element) => {
            this.deepest = Math.max(this.deepest, element.path.length - 1);
            element.isSkipped = each !== undefined && open.length === 0 && !isRecord(element.path);
          },
        },
        collect: {
          open: ({ name }) => open.push(open.at(-1)?.beginChild(name) ?? this.beginOutermost(name)),
          close(element) {
            observe(open.pop()!, element, isNil);
            element.value = undefined;
            isNil = false;
          },
        },
      },
    );
  }

  /**
   * TypeScript source, which reads with the options that the samples were read with.
   *
   * @throws XmlError if `each` has matched no element.
   */
  print(): string {
    const { each } = this.options;
    const options = { ...this.options, maxDepth: this.deepest > ZEND_DEPTH ? this.deepest : undefined };
    const shapes = new Shapes(each === undefined);
    if (each === undefined) {
      const roots = [...this.documents.children.values()].map(({ element }) => shapes.fieldOf(mergeKinds(element)));
      return printCodecModule(roots, pickOptions(options, READ_OPTIONS));
    }
    if (this.records === undefined) {
      const patterns = patternsOf(each).map(describe).join(' or ');
      throw new XmlError('BAD_OPTION', words`No element of the samples matches ${patterns} in ${theOption('each')}`);
    }
    const recordOptions = pickOptions(options, [...READ_OPTIONS, 'encoding', 'maxRecordSize', 'multipleRoots']);
    return printRecordsModule(shapes.fieldOf(mergeKinds(this.records)), each, recordOptions);
  }

  private beginOutermost(name: string): SeenElement {
    if (this.options.each === undefined) return this.documents.begin().beginChild(name);
    return (this.records ??= new SeenElement(name)).begin();
  }
}

function observe(seen: SeenElement, { value, attributes = {} }: Element, isNil: boolean): void {
  const ownText = typeof value === 'string' ? value : ((value as Record<string, string>)['@text'] ?? '');
  // The children have been dropped, so the builder has taken the space between them for text.
  const text = seen.hasChildrenNow && isBlank(ownText) ? '' : ownText;
  const isOnlyNil =
    isNil &&
    text === '' &&
    !seen.hasChildrenNow &&
    Object.keys(attributes).filter((name) => !isNamespaceDeclaration(name)).length <= 1;
  if (isOnlyNil) {
    seen.nilCount++;
    return;
  }
  seen.count++;
  seen.hasNilWithContent ||= isNil;
  seen.isMixed ||= text !== '' && seen.hasChildrenNow;
  if (text !== '') seen.text.add(text);
  for (const [name, attribute] of Object.entries(attributes)) seen.attribute(name).add(attribute);
}
