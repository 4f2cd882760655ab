import { isBlank, isNamespaceDeclaration } from '@bixml/core';
import { type Element, type FromXmlOptions, visitElements, type XmlSource, ZEND_DEPTH } from '@bixml/from-xml';
import { SeenElement, SeenText } from './observations';
import { printModule } from './print';

export type InferOptions = Pick<
  FromXmlOptions,
  'maxDepth' | 'encoding' | 'trim' | 'namespaces' | 'xmlns' | 'entities' | 'doctypeEntities' | 'maxEntityExpansion'
> & {
  maxRecordSize?: number;
};

/** Learns a schema from samples. It keeps counts, not values, so a sample may be of any size. */
export class SchemaInference {
  private readonly documents = new SeenElement('');
  private deepest = 0;

  constructor(private readonly options: InferOptions) {}

  async add(sample: XmlSource): Promise<void> {
    const open = [this.documents];
    let isNil = false;
    this.documents.begin();
    await visitElements(
      sample,
      { ...this.options, nil: true },
      {
        nilValue(value) {
          isNil = true;
          return value;
        },
        collect: {
          open: ({ name }) => {
            this.deepest = Math.max(this.deepest, open.length - 1);
            open.push(open.at(-1)!.beginChild(name));
          },
          close(element) {
            observe(open.pop()!, element, isNil);
            element.value = undefined;
            isNil = false;
          },
        },
      },
    );
  }

  /** TypeScript source. Its codec reads with the options that the samples were read with. */
  print(): string {
    const { trim, namespaces, xmlns, entities, doctypeEntities, maxEntityExpansion } = this.options;
    const maxDepth = this.deepest > ZEND_DEPTH ? this.deepest : undefined;
    const options = Object.entries({
      maxDepth,
      trim,
      namespaces,
      xmlns,
      entities,
      doctypeEntities,
      maxEntityExpansion,
    });
    return printModule(this.documents.children, Object.fromEntries(options.filter(([, value]) => value !== undefined)));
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
  if (text !== '') seen.text.add(text);
  for (const [name, attribute] of Object.entries(attributes)) {
    if (!seen.attributes.has(name)) seen.attributes.set(name, new SeenText());
    seen.attributes.get(name)!.add(attribute);
  }
}
