import { isBlank, isNamespaceDeclaration } from '@bixml/core';
import { type ElementInSteps, type FromXmlStreamOptions, readRecordBatches, type Step } from '@bixml/from-xml';
import { visitElements, type XmlSource, type XmlValue } from '@bixml/from-xml';
import { SeenElement } from './observations';

/** Streams samples, and keeps what it sees of them. That is counts and not values, so a sample may be of any size. */
export class Samples {
  /** Its children are the roots. A record with its context counts as a document. */
  readonly documents = new SeenElement('');
  /** All bare records count as one kind of element, since a record does not say which pattern it matched. */
  records: SeenElement | undefined;
  /** The most levels that were found below a root. */
  deepest = 0;

  constructor(private readonly options: Partial<FromXmlStreamOptions>) {}

  async add(sample: XmlSource): Promise<void> {
    const { options } = this;
    const { each } = options;
    const observer = this.createObserver();
    if (each === undefined) return visitElements(sample, options, observer);
    const onSkip = (path: readonly string[]): void => this.noteDepth(path);
    const batches = readRecordBatches(sample, { ...options, each }, { ...observer, onSkip, isTransient: true });
    while (!(await batches.next()).done);
  }

  private createObserver(): { observe: Step; nilValue: (value: XmlValue) => XmlValue } {
    const open: SeenElement[] = [];
    let isNil = false;
    return {
      nilValue(value) {
        isNil = true;
        return value;
      },
      observe: {
        open: ({ name, path }) => {
          this.noteDepth(path);
          open.push(open.at(-1)?.beginChild(name) ?? this.beginOutermost(name));
        },
        close(element) {
          observe(open.pop()!, element, isNil);
          if (element.isAlwaysListed) open.at(-1)?.listLatestChild();
          element.value = undefined;
          isNil = false;
        },
      },
    };
  }

  private noteDepth(path: readonly string[]): void {
    this.deepest = Math.max(this.deepest, path.length - 1);
  }

  private beginOutermost(name: string): SeenElement {
    const { each, context } = this.options;
    if (each === undefined || context) return this.documents.begin().beginChild(name);
    return (this.records ??= new SeenElement(name)).begin();
  }
}

function observe(seen: SeenElement, { value, attributes = {} }: ElementInSteps, isNil: boolean): void {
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
  for (const name of Object.keys(attributes)) seen.attribute(name).add(attributes[name]!);
}
