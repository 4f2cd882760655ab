import { describe, XmlError } from '@bixml/core';
import type { z } from 'zod';
import { leafMapping, wrapperMapping } from './by-kind';
import { isOneOf, isPreprocess } from './kinds';
import { type Compile, type Mapping, type SchemaPlace, type ZodSchema } from './mapping';
import { onceEach } from './recursion';
import { checkPlace, refuseSchema, UNTRANSLATED } from './refusals';
import { preprocessMapping } from './wrappers';
import { definitionOf, isZodSchema, partsOf, unmapped } from './zod-internals';

type SchemaPath = readonly string[];

/**
 * A lookalike is a schema with the same outline as one that contains it, which suggests that a function makes a new one
 * for each level. This many are compiled when the codec is made.
 */
const MOST_LOOKALIKES = 100;

/** Works out the mapping of a whole schema at once, so that one which XML cannot express is refused before any use. */
export function compileSchema(schema: unknown, place: SchemaPlace): { mapping: Mapping; readsInOrder: boolean } {
  if (!isZodSchema(schema)) {
    throw new XmlError('BAD_VALUE', `The schema must be one of zod 4, not ${describe(schema)}`);
  }
  const compiler = new MappingCompiler();
  return { mapping: compiler.compile(schema as ZodSchema, place, [], false), readsInOrder: compiler.readsInOrder };
}

/** What has been compiled for one schema in one place. */
interface Use {
  mapping?: Mapping;
  /** A recursive schema needs its own mapping while that is still being built. It gets this, which calls it later. */
  recursive?: Mapping;
}

class MappingCompiler {
  /** Whether the schema has `@children` anywhere. */
  readsInOrder = false;
  private readonly known = new Map<ZodSchema, Record<string, Use>>();
  /** The outlines of the schemas that are being compiled. */
  private readonly openOutlines: (string | undefined)[] = [];
  private lookalikes = 0;

  /** Below `z.preprocess` nothing is refused, since its function can make what XML cannot. */
  compile(schema: ZodSchema, place: SchemaPlace, path: SchemaPath, isPreprocessed: boolean): Mapping {
    const uses = this.known.get(schema) ?? {};
    // A `z.preprocess` maps alike below another one. Under one key, a recursion comes back to it and not to its inner
    // schema, which matters because `onceEach` would not recognize an element that the function has copied.
    const key = `${place} ${isPreprocessed || isPreprocess(schema)}`;
    const earlier = uses[key];
    if (earlier !== undefined) {
      if (earlier.mapping === undefined) earlier.recursive ??= onceEach(() => earlier.mapping!);
      return earlier.recursive ?? earlier.mapping!;
    }
    const use: Use = (uses[key] = {});
    this.known.set(schema, uses);
    use.mapping = this.nowOrOnFirstUse(outlineOf(schema), () => this.build(schema, place, path, isPreprocessed));
    return use.recursive ?? use.mapping;
  }

  /**
   * A function that makes a new schema for each level never ends, and never gives the same schema twice. Its levels
   * do look alike, so after a number of lookalikes, each further one waits until a document needs it.
   */
  private nowOrOnFirstUse(outline: string | undefined, build: () => Mapping): Mapping {
    const buildNow = (): Mapping => {
      this.openOutlines.push(outline);
      const mapping = build();
      this.openOutlines.pop();
      return mapping;
    };
    const isLookalike = outline !== undefined && this.openOutlines.includes(outline);
    if (!isLookalike || ++this.lookalikes <= MOST_LOOKALIKES) return buildNow();
    let mapping: Mapping | undefined;
    return onceEach(() => (mapping ??= buildNow()));
  }

  private build(schema: ZodSchema, place: SchemaPlace, path: SchemaPath, isPreprocessed: boolean): Mapping {
    const compile: Compile = (inner, innerPlace, step) =>
      this.compile(inner, innerPlace, step === undefined ? path : [...path, step], isPreprocessed);
    if (isPreprocess(schema)) {
      const pipe = schema as z.core.$ZodPipe;
      return preprocessMapping(pipe, this.compile(partsOf(pipe).out, place, path, true), place);
    }
    const wrapper = wrapperMapping(schema, place, (inner) => compile(inner, place));
    if (wrapper !== undefined) return wrapper;
    if (!isPreprocessed) checkPlace(schema, place, path);
    this.readsInOrder ||= place === 'children';
    const mapping = leafMapping(schema, place, compile);
    if (mapping !== undefined) return mapping;
    if (isPreprocessed || isOneOf(schema, ...UNTRANSLATED)) return unmapped(schema);
    return refuseSchema(`z.${partsOf(schema).type}() has no XML form; give it one with z.codec()`, path);
  }
}

/**
 * An outline is a text that the levels made by one function have in common: an object's keys, or a lazy schema's source.
 * Only objects and lazy schemas can put off making what is inside them, so only they have an outline. Digits are left
 * out of it, since a function may number the keys of its levels, as in `sect1` and `sect2`.
 */
function outlineOf(schema: ZodSchema): string | undefined {
  const def = definitionOf(schema);
  if (def.type === 'lazy') return String(def.getter);
  return def.type === 'object' ? Object.keys(def.shape).join().replace(/\d/g, '') : undefined;
}
