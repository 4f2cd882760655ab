import {
  asBytes,
  BUILT_IN_ENTITIES,
  checkArgument,
  describe,
  isRecord,
  normalizeLineEnds,
  STRING,
  XmlError,
} from '@bixml/core';
import { DocumentReader, type Place, readerSettings } from '@bixml/from-xml';
import { finish, readOrMend } from '../../common/read';
import { tokensOf } from '../../common/tokens';
import { validate, type validationOptions } from '../validator';
import { type EntityTable, tableFor } from './entities';
import { checkEntityLimits } from './entity-limits';
import { ParsedNodeBuilder } from './node-builder';
import { type ParseSettings, parseSettingsOf, type X2jOptions } from './options';
import { Shelter } from './shelter';
import { mayHideSpace } from './written';

const METADATA = /* @__PURE__ */ Symbol('metadata');

export class XMLParser {
  /** @internal */
  private readonly settings: ParseSettings;
  /** @internal */
  private readonly added: Record<string, string> = Object.create(null);
  /** @internal */
  private entities: EntityTable | undefined = undefined;

  constructor(options?: X2jOptions) {
    this.settings = parseSettingsOf(options);
  }

  /** No result has this key, since `captureMetaData` is refused. */
  static getMetaDataSymbol(): symbol {
    return METADATA;
  }

  /** Reads text, or bytes of UTF-8. With `validation`, a document that is not well-formed is refused, and not repaired. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Programs read the result without a cast.
  parse(input: string | Uint8Array, validation?: validationOptions | boolean): any {
    const { settings, added } = this;
    const xml = textOf(input);
    const table = (): EntityTable => tableFor(settings.htmlEntities);
    const entities = (this.entities ??= Object.keys(added).length === 0 ? table() : { ...table(), ...added });
    const options = typeof validation === 'object' ? validation : undefined;
    const fault = validation && validate(xml, options, settings.htmlEntities ? entities : added);
    if (fault) throw fault;
    return parse(xml, settings, entities);
  }

  /** Gives the text for `&name;`. */
  addEntity(name: string, text: string): void {
    checkArgument('The text of an entity', text, STRING);
    if (/[&;]/.test(name) || text.includes('&'))
      throw new XmlError(
        'BAD_OPTION',
        `The entity ${describe(name)} must have no "&" or ";" in its name, and no "&" in its text`,
      );
    if ((BUILT_IN_ENTITIES.get(name) ?? text) !== text)
      throw new XmlError('BAD_OPTION', `The entity ${describe(name)} is XML's own, and cannot be given another text`);
    this.added[name] = text;
    this.entities = undefined;
  }
}

function textOf(input: unknown): string {
  if (typeof input === 'string') return input;
  if (input === undefined || input === null)
    throw new XmlError('BAD_VALUE', `The XML must be a string or bytes, not ${describe(input)}`);
  const bytes = asBytes(input);
  return bytes === undefined ? String(input) : new TextDecoder().decode(bytes);
}

function parse(xml: string, settings: ParseSettings, entities: EntityTable): unknown {
  const { decodes, processEntities, needsPaths, transformTagName, transformAttributeName } = settings;
  let shelter = !decodes && xml.includes('&') ? new Shelter(xml, settings) : undefined;
  const restore = (content: string): string => shelter?.contentOf(content) ?? content;
  const createHandler = (place: Place): ParsedNodeBuilder => {
    const trimsAsWritten = Boolean(settings.trimValues) && decodes && mayHideSpace(xml);
    return new ParsedNodeBuilder(settings, { entities, trimsAsWritten, restore }, place);
  };
  const builder = finish(
    readOrMend(shelter?.text ?? xml, {
      entities,
      multipleRoots: true,
      createHandler,
      callsBack: needsPaths || Boolean(transformTagName || transformAttributeName),
      mend(fault) {
        shelter ??= new Shelter(xml, settings);
        if (!shelter.hasElement && shelter.hasUnreadTag) throw fault;
        if (!shelter.hasElement) return undefined;
        const { text, repairs } = shelter.repair({ entities, multipleRoots: true }, Boolean(settings.onRepair));
        for (const repair of repairs) settings.onRepair!(repair);
        return text;
      },
    }),
  );
  if (builder && decodes && isRecord(processEntities)) checkEntityLimits(builder.place.source.text, processEntities);
  return (builder ?? readWithoutElement(xml, createHandler)).result;
}

/** The reader takes no document that lacks an element, so the few kinds of token that one can have are passed on here. */
function readWithoutElement(xml: string, createHandler: (place: Place) => ParsedNodeBuilder): ParsedNodeBuilder {
  const builder = new DocumentReader(readerSettings({}, 0), createHandler).reading.handler;
  const text = normalizeLineEnds(xml);
  for (const { kind, start, end } of tokensOf(text)) {
    const inside = (opening: string, closer: string): string => text.slice(start + opening.length, end - closer.length);
    if (kind === 'text') builder.text(inside('', ''));
    if (kind === 'cdata') builder.cdata(inside('<![CDATA[', ']]>'));
    if (kind === 'comment') builder.comment(inside('<!--', '-->'));
    if (kind === 'instruction')
      builder.instruction(...(/^(\S*)([^]*)/.exec(inside('<?', '?>'))!.slice(1) as [string, string]));
  }
  return builder;
}
