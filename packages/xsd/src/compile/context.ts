import type { SymbolSpace } from '../load/definitions';
import type { SchemaNode } from '../load/node';
import type { Element, Name, SimpleType, Type } from '../model/model';

/** Components refer to each other in circles. Each part of the compiler reaches the others through this. */
export interface Context {
  /** The top-level node that a QName in `from` names. */
  find(space: SymbolSpace, from: SchemaNode, name: string): SchemaNode;
  has(space: SymbolSpace, name: Name): boolean;
  /** Builds a node's component once, and refuses a node that is needed in order to build itself. */
  once<Component>(node: SchemaNode, build: () => Component): Component;
  /** The type that a node defines. */
  type(node: SchemaNode): Type;
  /** The type that a QName in `from` names. `use` is the derivation for which it must not be final. */
  typeNamed(from: SchemaNode, name: string, use?: string): Type;
  simpleTypeNamed(from: SchemaNode, name: string, use?: string): SimpleType;
  /** The element that a node declares. It gets its type later, so that a type can hold elements of its own type. */
  element(node: SchemaNode): Element;
}
