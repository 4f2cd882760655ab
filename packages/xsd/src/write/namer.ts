import { internalize, XSI_NAMESPACE } from '@bixml/core';
import type { Name, Schema } from '../model/model';
import { declarationOf, freeName, isNCName, isQName, parseExpandedName } from '../model/names';
import type { Scope } from '../scope';
import type { Field } from '../shape/shape';
import type { Level } from './level';

/** Chooses the prefixes of the names that are written, and declares them. */
export class Namer {
  /** The namespace that the user wants as the default one. */
  readonly chosenDefault: string | undefined;
  /** The user's prefixes by namespace. */
  readonly chosen: ReadonlyMap<string, string>;

  /**
   * With `late`, a prefix that an inner element needs is noted there, for the root to declare in the end. Otherwise that
   * element declares it.
   */
  constructor(
    private readonly schema: Schema,
    private readonly scope: Scope,
    namespaces: Readonly<Record<string, string>> = {},
    private readonly late?: Map<string, string>,
  ) {
    const given = Object.entries(namespaces);
    const isReplaced = (prefix: string): boolean => given.some(([, other]) => other === prefix);
    this.chosen = new Map([
      ...Object.entries(schema.chosenPrefixes ?? {}).filter(([, prefix]) => !isReplaced(prefix)),
      ...given,
    ]);
    this.chosenDefault = [...this.chosen].find(([, prefix]) => prefix === '')?.[0];
  }

  declare(level: Level, prefix: string, uri: string): void {
    // A needless `xmlns=""` would do harm: libxml2 finds no type for an `xsi:type` in its scope.
    if (uri !== '' || this.scope.namespaceOf(prefix) !== '') level.setAttribute(declarationOf(prefix), uri);
    this.scope.declare(prefix, uri);
  }

  declareDefault(level: Level, uri: string): void {
    if (this.scope.defaultNamespace !== uri) this.declare(level, '', uri);
  }

  /** As `qualify`, but it remembers the result for as long as no declaration changes. */
  nameOfField(level: Level, field: Field): string {
    if (field.writtenUnder !== this.scope.version) {
      const name = this.qualify(level, field);
      if (name !== field.written) field.written = internalize(name);
      field.writtenUnder = this.scope.version;
    }
    return field.written;
  }

  /** How the name of an element or a type is written. */
  qualify(level: Level, { namespace, name }: Name): string {
    if (namespace === '') this.declareDefault(level, (level.assumedDefault = ''));
    return this.isUnprefixed(namespace) ? name : `${this.prefixFor(level, namespace)}:${name}`;
  }

  qualifyAttribute(level: Level, { namespace, name }: Name): string {
    return namespace === '' ? name : `${this.prefixFor(level, namespace)}:${name}`;
  }

  /** The name for a key that is kept as written, or that is `{namespace}name`. Any other key gives `undefined`. */
  nameForKey(level: Level, key: string, isAttribute: boolean): string | undefined {
    const expanded = parseExpandedName(key);
    if (expanded !== undefined) {
      if (!isNCName(expanded.name)) return undefined;
      return isAttribute ? this.qualifyAttribute(level, expanded) : this.qualify(level, expanded);
    }
    if (key.startsWith('xsi:')) this.ensure(level, 'xsi', XSI_NAMESPACE);
    return isQName(key) ? key : undefined;
  }

  /** Declares the prefix of a namespace before it is needed, so that not each of many children has to. */
  provide(level: Level, namespace: string): void {
    if (namespace !== '' && !this.isUnprefixed(namespace)) this.prefixFor(level, namespace);
  }

  private isUnprefixed(namespace: string): boolean {
    return this.scope.defaultNamespace === namespace && !this.chosen.get(namespace);
  }

  /** The user's prefix or the schema's, with a number added if it has another meaning. */
  private prefixFor(level: Level, namespace: string): string {
    const { scope, chosen } = this;
    const wanted = chosen.get(namespace) || (this.schema.prefixes.find(([uri]) => uri === namespace)?.[1] ?? 'ns');
    if (scope.namespaceOf(wanted) === namespace) return wanted;
    const isTaken = (prefix: string): boolean =>
      (scope.namespaceOf(prefix) ?? [...chosen].find(([, other]) => other === prefix)?.[0] ?? namespace) !== namespace;
    return this.ensure(level, freeName(wanted, isTaken), namespace);
  }

  private ensure(level: Level, prefix: string, namespace: string): string {
    const { scope, late } = this;
    if (scope.namespaceOf(prefix) !== undefined) return prefix;
    if (late === undefined || level.depth === 0) this.declare(level, prefix, namespace);
    else {
      scope.declareForGood(prefix, namespace);
      late.set(prefix, namespace);
    }
    return prefix;
  }
}
