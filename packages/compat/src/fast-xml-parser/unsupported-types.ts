// Types of fast-xml-parser for features that the drop-in lacks. They are here so that programs which name them still compile.
/* eslint-disable @typescript-eslint/no-explicit-any -- Programs that were written for fast-xml-parser rely on loose types. */

/** A callback's path. It is always a string here, since `jPath: false` is refused. */
export type JPathOrMatcher = string | MatcherView;

/** An entry of `stopNodes`. Only a string is accepted. */
export type JPathOrExpression = string | Expression;

export type ESchema = object | string | (object | string)[];

export type ReadonlyMatcher = MatcherView;

export interface MatcherView
  extends
    Record<'getCounter' | 'getDepth' | 'getPosition', () => number>,
    Record<'getCurrentNamespace' | 'getCurrentTag', () => string | undefined> {
  readonly separator: string;
  getAttrValue(name: string): any;
  hasAttr(name: string): boolean;
  matches(pattern: Expression): boolean;
  toArray(): string[];
  toString(separator?: string, withPrefixes?: boolean): string;
}

export interface Expression extends Record<
  'hasAttributeCondition' | 'hasDeepWildcard' | 'hasPositionSelector',
  () => boolean
> {
  readonly length: number;
  readonly pattern: string;
  readonly segments: Segment[];
  readonly separator: string;
}

export interface ExpressionOptions {
  separator?: string;
}

export interface Segment extends Partial<Record<'attrName' | 'attrValue' | 'namespace' | 'tag', string>> {
  position?: 'even' | 'first' | 'last' | 'nth' | 'odd';
  positionValue?: number;
  type: 'deep-wildcard' | 'tag';
}

export interface PathNode extends Record<'counter' | 'position', number> {
  namespace?: string;
  tag: string;
  values?: Record<string, any>;
}

export interface MatcherSnapshot {
  path: PathNode[];
  siblingStacks: Map<string, number>[];
}

export interface EntityDecoderOptions {
  addInputEntities(declared: Record<string, string>): void;
  decode(written: string): string;
  reset(): void;
  setExternalEntities(added: Record<string, string>): void;
  setXmlVersion(version: number): void;
}

export type XMLMetaData = Partial<Record<'endIndex' | 'startIndex', number>>;
