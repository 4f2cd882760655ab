import { getOwn } from '@bixml/core';
import { isBuiltIn } from '../model/built-ins';
import type { Facets, Literal, SimpleType } from '../model/model';
import { simpleAncestryOf } from '../model/relations';
import { boundChecks, type Check, choiceCheck, digitChecks, lengthChecks, patternCheck } from './facets';
import type { Prefixes, Primitive } from './primitive';
import { PRIMITIVES } from './primitives';
import { normalizeSpace, splitList } from './white-space';

/** What kind of JSON value a text becomes. */
export type Form = 'string' | 'decimal' | 'integer' | 'float' | 'boolean' | 'list';

export interface Refusal {
  expected: string;
}

const FORMS: Readonly<Record<string, Form>> = {
  integer: 'integer',
  decimal: 'decimal',
  float: 'float',
  double: 'float',
  boolean: 'boolean',
};

/** Unlike `Infinity`, this is a small integer to the engine. */
const LONGEST_FREE = 2 ** 29;

const datatypes = new WeakMap<SimpleType, Datatype>();

export function datatypeOf(type: SimpleType): Datatype {
  let datatype = datatypes.get(type);
  if (datatype === undefined) datatypes.set(type, (datatype = new Datatype(type)));
  return datatype;
}

/** A simple type with all that it inherits, ready to judge texts. */
export class Datatype {
  /** The name of the primitive type that it restricts. A list or a union has `anySimpleType`. */
  readonly family: string;
  readonly primitive: Primitive;
  readonly item: Datatype | undefined;
  readonly members: readonly Datatype[] | undefined;
  /** The facets in force. Where several types in the ancestry give one, the most derived counts. */
  readonly facets: Facets;
  /** The form that it would have without a pattern. */
  readonly naturalForm: Form;
  readonly form: Form;
  readonly hasQNames: boolean;
  /** Whether a text can be or hold an `ID` or an `IDREF`. */
  readonly hasIds: boolean;
  readonly idRole: 'ID' | 'IDREF' | undefined;
  /** How many types a text may have to be tried against. */
  readonly size: number;
  /** The nearest built-in type in its ancestry. */
  readonly builtInName: string;
  private readonly whiteSpace: Facets['whiteSpace'];
  private readonly accepts: Primitive['accepts'];
  private readonly ancestry: readonly SimpleType[];
  /** Most texts are strings with no facet but their length. Any text within these bounds is then valid as it is. */
  private readonly shortestFree: number = 1;
  private readonly longestFree: number = 0;
  private checks: readonly Check[] | undefined = undefined;

  constructor(type: SimpleType) {
    const ancestry = (this.ancestry = simpleAncestryOf(type));
    const builtIns = ancestry.filter(isBuiltIn).map(({ name }) => name!);
    const spelledAs = builtIns.find((name) => getOwn(PRIMITIVES, name))!;
    const { item, members } = ancestry.find((step) => step.item ?? step.members) ?? {};
    this.builtInName = builtIns[0]!;
    this.item = item && datatypeOf(item);
    this.members = members?.map(datatypeOf);
    this.family = (item === undefined && builtIns.at(-2)) || 'anySimpleType';
    this.primitive = PRIMITIVES[spelledAs]!;
    this.facets = Object.assign(
      item ? { whiteSpace: 'collapse' } : {},
      ...ancestry.map((step) => step.facets).reverse(),
    );
    this.whiteSpace = this.facets.whiteSpace;
    this.accepts = this.primitive.accepts;
    this.naturalForm = item === undefined ? (getOwn(FORMS, spelledAs) ?? 'string') : 'list';
    this.form = this.facets.pattern === undefined ? this.naturalForm : 'string';
    const parts = this.members ?? (this.item === undefined ? [] : [this.item]);
    this.hasQNames = this.primitive === PRIMITIVES.QName || parts.some((part) => part.hasQNames);
    this.idRole = (['ID', 'IDREF'] as const).find((name) => builtIns.includes(name));
    this.hasIds = this.idRole !== undefined || parts.some((part) => part.hasIds);
    this.size = parts.reduce((sum, part) => sum + part.size, 0) || 1;
    const { minLength = 0, maxLength = LONGEST_FREE, ...others } = this.facets;
    if (parts.length === 0 && this.primitive === PRIMITIVES.string && Object.keys(others).length === 0) {
      // A character is one or two code units.
      this.shortestFree = Math.max(0, 2 * minLength - 1);
      this.longestFree = Math.min(maxLength, LONGEST_FREE);
    }
  }

  /** The text with its white space normalized if it is valid, and otherwise what was expected. */
  check(given: string, prefixes: Prefixes, fixed?: Check): string | Refusal {
    if (fixed === undefined && given.length >= this.shortestFree && given.length <= this.longestFree) return given;
    const text = this.checkSpelling(given, prefixes);
    if (typeof text !== 'string') return text;
    const checks = (this.checks ??= this.facetChecks());
    for (let index = 0; index < checks.length; index++) {
      if (!checks[index]!.holds(text, prefixes)) return checks[index]!;
    }
    return fixed === undefined || fixed.holds(text, prefixes) ? text : fixed;
  }

  /** A check that a valid text is one of these values. */
  checkForOneOf(literals: readonly Literal[]): Check {
    return choiceCheck(literals, (text, prefixes) => this.identify(text, prefixes));
  }

  /** Like `check`, but without the facets. */
  checkSpelling(given: string, prefixes: Prefixes): string | Refusal {
    if (this.members !== undefined) return checkMembers(this.members, given, prefixes);
    const text = normalizeSpace(given, this.whiteSpace);
    if (this.item !== undefined) return checkItems(this.item, text, prefixes);
    if (this.accepts(text, prefixes)) return text;
    const { example } = this.primitive;
    return { expected: `a valid ${this.builtInName}${example === undefined ? '' : ` (such as ${example})`}` };
  }

  /** A text that all spellings of one value share, or `undefined` if the given one is no value. */
  identify(given: string, prefixes: Prefixes): string | undefined {
    const { members, item, family, primitive } = this;
    if (members !== undefined) return this.memberFor(given, prefixes)?.identify(given, prefixes);
    const text = this.checkSpelling(given, prefixes);
    if (typeof text !== 'string') return undefined;
    if (item !== undefined) return JSON.stringify(splitList(text).map((part) => item.identify(part, prefixes)));
    // Text with no type is compared as a string.
    return `${family === 'anySimpleType' ? 'string' : family} ${primitive.identity?.(text, prefixes) ?? text}`;
  }

  /** The member of a union that a text belongs to. */
  memberFor(text: string, prefixes: Prefixes): Datatype | undefined {
    return this.members!.find((member) => typeof member.check(text, prefixes) === 'string');
  }

  /** The patterns of each type in the ancestry. Unlike the other facets they add up: one of each list must match. */
  get patterns(): string[][] {
    return this.ancestry.flatMap(({ facets }) => (facets?.pattern ? [facets.pattern] : []));
  }

  private facetChecks(): Check[] {
    const { facets, primitive, item, family } = this;
    return [
      ...(facets.enumeration === undefined ? [] : [this.checkForOneOf(facets.enumeration)]),
      ...(item === undefined
        ? lengthChecks(facets, primitive.length, family.endsWith('Binary') ? 'byte' : 'character')
        : lengthChecks(facets, (text) => splitList(text).length, 'item')),
      ...this.patterns.map(patternCheck),
      ...boundChecks(facets, primitive.compare),
      ...digitChecks(facets),
    ];
  }
}

function checkMembers(members: readonly Datatype[], given: string, prefixes: Prefixes): string | Refusal {
  const expected = new Set<string>();
  for (const member of members) {
    const text = member.check(given, prefixes);
    if (typeof text === 'string') return text;
    expected.add(text.expected);
  }
  return { expected: [...expected].join(', or ') };
}

function checkItems(item: Datatype, text: string, prefixes: Prefixes): string | Refusal {
  for (const [index, part] of splitList(text).entries()) {
    const checked = item.check(part, prefixes);
    if (typeof checked !== 'string') return { expected: `${checked.expected} as item ${index + 1} of the list` };
  }
  return text;
}
