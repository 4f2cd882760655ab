import {
  ADVICE_TO_WRITE_RECORDS,
  BOOLEAN,
  checkArgument,
  checkOptions,
  either,
  explainStringOverflow,
  OBJECT,
  STRING,
  XmlError,
  XSI_NAMESPACE,
} from '@bixml/core';
import { DECLARATION_RULES, type DeclarationOptions, repertoireOf, writerSettings } from '../write/settings';
import { XmlWriter } from '../write/writer';
import { type ArraySettings, ArrayWriter } from './array-writer';

/** The root's name, or its name and attributes. */
export type ArrayToXmlRoot =
  string | { rootElementName?: string; _attributes?: Record<string, unknown>; '@attributes'?: Record<string, unknown> };

export interface DomProperties {
  /** Indent by two spaces. Default: `false`. */
  formatOutput?: boolean;
  /**
   * Accepted so that code from PHP can stay as it is. It changes nothing, since in PHP too it matters only for parsing.
   */
  preserveWhiteSpace?: boolean;
}

export interface ArrayToXmlOptions {
  /** Write `null` with `xsi:nil="true"`. Default: `false`, as an empty element. */
  convertNullToXsiNil?: boolean;
  /** Write booleans as `true` and `false`. Default: `false`, as `1` and nothing. */
  convertBoolToString?: boolean;
}

/** The part of a `DOMParser` that `toDom` needs. */
export interface DomParser<Dom> {
  parseFromString(xml: string, type: 'application/xml'): Dom;
}

/** The counterpart of PHP's spatie/array-to-xml, with its arguments and its special keys. */
export class ArrayToXml {
  readonly #value: unknown;
  readonly #root: Exclude<ArrayToXmlRoot, string>;
  readonly #declaration: DeclarationOptions;
  readonly #settings: ArraySettings;
  readonly #instructions: [target: string, data: string][] = [];
  #hasDeclaration: boolean;
  #isFormatted = false;

  constructor(
    value: object,
    root: ArrayToXmlRoot = '',
    replaceSpaces = true,
    encoding: string | null = null,
    version = '1.0',
    domProperties: DomProperties | readonly [] = {},
    standalone: boolean | null = null,
    addDeclaration = true,
    options: ArrayToXmlOptions | readonly [] | null = {},
  ) {
    checkArgument('The root', root, either(STRING, OBJECT));
    this.#value = value;
    this.#root = typeof root === 'string' ? { rootElementName: root } : root;
    this.#declaration = {
      version: version as '1.0',
      encoding: encoding || undefined,
      standalone: standalone ?? undefined,
    };
    this.#hasDeclaration = addDeclaration;
    const given: ArrayToXmlOptions = orEmpty(options ?? {});
    checkOptions('the root', this.#root, { rootElementName: STRING, _attributes: OBJECT, '@attributes': OBJECT });
    checkOptions(
      'ArrayToXml',
      { ...this.#declaration, replaceSpaces, addDeclaration },
      { ...DECLARATION_RULES, replaceSpaces: BOOLEAN, addDeclaration: BOOLEAN },
    );
    checkOptions('ArrayToXml', given, { convertNullToXsiNil: BOOLEAN, convertBoolToString: BOOLEAN });
    this.#settings = {
      replaceSpaces,
      numericPrefix: 'numeric_',
      nullAsNil: given.convertNullToXsiNil === true,
      booleansAsWords: given.convertBoolToString === true,
      drained: new WeakMap(),
    };
    this.setDomProperties(domProperties);
  }

  /** Takes the constructor's arguments, and returns the XML. */
  static convert(...constructorArguments: ConstructorParameters<typeof ArrayToXml>): string {
    return new ArrayToXml(...constructorArguments).toXml();
  }

  prettify(): this {
    return this.setDomProperties({ formatOutput: true });
  }

  dropXmlDeclaration(): this {
    this.#hasDeclaration = false;
    return this;
  }

  /** What comes before each key under `__numeric`. Default: `numeric_`. */
  setNumericTagNamePrefix(prefix: string): this {
    checkArgument('The prefix', prefix, STRING);
    this.#settings.numericPrefix = prefix;
    return this;
  }

  setDomProperties(properties: DomProperties | readonly []): this {
    const given: DomProperties = orEmpty(properties);
    checkOptions('the DOM', given, { formatOutput: BOOLEAN, preserveWhiteSpace: BOOLEAN });
    this.#isFormatted = given.formatOutput ?? this.#isFormatted;
    return this;
  }

  addProcessingInstruction(target: string, data: string): this {
    checkArgument('The target', target, STRING);
    checkArgument('The data', data, STRING);
    this.#instructions.push([target, data]);
    return this;
  }

  toXml(): string {
    try {
      return this.#write();
    } catch (error) {
      throw explainStringOverflow(error, ADVICE_TO_WRITE_RECORDS);
    }
  }

  /** Parses the XML with the given `DOMParser`, or else the global one. */
  toDom<Dom = unknown>(domParser?: DomParser<Dom>): Dom {
    const parser = domParser ?? (typeof DOMParser === 'function' ? (new DOMParser() as DomParser<Dom>) : undefined);
    if (typeof parser?.parseFromString !== 'function') {
      throw new XmlError(
        'BAD_OPTION',
        'toDom needs a DOMParser where the runtime has none; pass one, such as new DOMParser() of @xmldom/xmldom',
      );
    }
    return parser.parseFromString(this.toXml(), 'application/xml');
  }

  #write(): string {
    const declaration = this.#hasDeclaration ? this.#declaration : undefined;
    const settings = writerSettings({ indent: this.#isFormatted ? 2 : 0, invalidCharacters: 'strip' }, 'strict');
    const writer = new XmlWriter({ ...settings, declaration, repertoire: repertoireOf(declaration ?? {}) });
    writer.declaration();
    for (const [target, data] of this.#instructions) {
      writer.instruction(target, data);
      writer.checkedMarkup('\n');
    }
    const prolog = writer.take();
    const arrays = new ArrayWriter(writer, this.#settings);
    arrays.root(this.#root.rootElementName || 'root', [this.#root._attributes, this.#root['@attributes']], this.#value);
    // PHP ends a whole document with a line feed, but not a lone element.
    if (this.#hasDeclaration) writer.checkedMarkup('\n');
    const root = writer.take();
    // The root's start tag is long written when a null shows that it needs a declaration. That tag ends at the first ">",
    // since the writer escapes any in an attribute's value.
    return prolog + (arrays.lacksXsi ? root.replace('>', ` xmlns:xsi="${XSI_NAMESPACE}">`) : root);
  }
}

/** PHP code passes `[]` for "none". */
function orEmpty<Given extends object>(given: Given | readonly []): Partial<Given> {
  return Array.isArray(given) && given.length === 0 ? {} : (given as Given);
}
