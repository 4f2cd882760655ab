import { keyRolesOf, type ToXmlOptions, type WrittenName, writerFor } from '@bixml/to-xml';
import { BACKSLASH, QUOTE, SPACE } from '../bytes/codes';
import { NameTable, PathName } from '../bytes/names';

/** A key with an escape ends at the backslash, where its closing quote is then missed, and so it is doubted. */
const KEY_BYTES = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte >= SPACE && byte !== QUOTE && byte !== BACKSLASH),
);

/** A key at one path, with what the encoder has said of it. */
export class Key extends PathName<Key> {
  constructor(
    text: string,
    readonly number: number,
    /** An object that has a key of the role `'other'` is left to the encoder's own walk. */
    readonly role: 'element' | 'attribute' | 'attributes' | 'text' | 'other',
    /** Its name as an element or an attribute. */
    readonly name?: WrittenName,
  ) {
    super(text);
  }
}

export class JsonKeys extends NameTable<Key> {
  /** By their numbers. The first is the holder of the outermost keys. */
  readonly all: Key[];

  constructor(options: ToXmlOptions) {
    const all = [new Key('', 0, 'other')];
    const roles = keyRolesOf(options);
    const writer = writerFor(options);
    const judge = (text: string): Key => {
      const role = roles.roleOf(text);
      if (role === 'attributes' || role === 'text') return new Key(text, all.length, role);
      if (role !== 'element' && role !== 'attribute') return new Key(text, all.length, 'other');
      // A name that has to be escaped may clash with another, which is for the encoder to find.
      const name = writer.keptName(role === 'element' ? text : roles.attributeNameOf(text)!);
      return new Key(text, all.length, name === undefined ? 'other' : role, name);
    };
    super(KEY_BYTES, (text) => all[all.push(judge(text)) - 1]!);
    this.all = all;
  }
}
