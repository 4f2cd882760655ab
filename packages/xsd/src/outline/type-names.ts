import { isBuiltIn } from '../model/built-ins';
import type { Type } from '../model/model';
import { freeName } from '../model/names';

/** The module's own names, and those of JavaScript and TypeScript that a reader would take for the built-in. */
const RESERVED = `Document AnyElement AnyContent AttributesOf CommonAttributes SimpleElement XsdCodec XsdTextOptions
  Array ArrayBuffer BigInt Boolean Date Error Exclude Function Infinity JSON Map Math NaN Number Object Omit Partial
  Pick Promise Readonly Record RegExp Required Set String Symbol`.split(/\s+/);

function pascalCase(name: string): string {
  // These are the letters and digits that every version of TypeScript takes in a name.
  const words = name.split(/[^A-Za-z\dÀ-ÖØ-öø-ƺΑ-ΡΣ-ώЀ-ҁぁ-ゖァ-ヺー一-龥가-힣]+/);
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return /^\D/.test(joined) ? joined : `Type${joined}`;
}

/** Gives each type its name in the module, and remembers which types have been asked for. */
export class TypeNames {
  /** In the order in which they were first used. */
  readonly used = new Map<Type, string>();
  private readonly taken = new Set(RESERVED);
  /** These are kept free for the types that bear them, so that an anonymous type does not take one first. */
  private readonly schemaNames: ReadonlySet<string>;

  constructor(namedTypes: readonly Type[]) {
    this.schemaNames = new Set(namedTypes.filter((type) => !isBuiltIn(type)).map(({ name }) => pascalCase(name!)));
  }

  /** An anonymous type is named after its element. */
  of(type: Type, elementName = ''): string {
    if (!this.used.has(type)) this.used.set(type, this.claim(type.name ?? elementName, type.name !== undefined));
    return this.used.get(type)!;
  }

  claim(name: string, isFromSchema = false): string {
    const wanted = pascalCase(name);
    const isTaken = (candidate: string): boolean =>
      this.taken.has(candidate) || (this.schemaNames.has(candidate) && !(isFromSchema && candidate === wanted));
    const claimed = isTaken(wanted) ? freeName(wanted.endsWith('Type') ? wanted : `${wanted}Type`, isTaken) : wanted;
    this.taken.add(claimed);
    return claimed;
  }
}
