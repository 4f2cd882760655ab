import { XmlError } from '@bixml/core';
import { SELF_WRITER } from '../value/self-writer';
import { annotate, type Annotation, type Field, type Mark } from './annotations';
import { INSTANCE_WRITER } from './instance-writer';

/** Fits a class, a field or a getter, as a standard decorator and under `experimentalDecorators`. */
export type XmlDecorator = (target: unknown, contextOrKey?: unknown, descriptor?: unknown) => void;

interface Class {
  name: string;
  prototype: object;
}

let decoratorCount = 0;

/** `classFault` says why the decorator cannot stand on a class, if it cannot. */
export function createDecorator(mark: Mark, classFault?: string): XmlDecorator {
  const order = decoratorCount++;
  return (target, contextOrKey, descriptor) => {
    const context = typeof contextOrKey === 'object' ? (contextOrKey as DecoratorContext) : undefined;
    if (contextOrKey === undefined || context?.kind === 'class') {
      if (classFault !== undefined) refuse(classFault);
      return register((target as Class).prototype, {
        mark,
        order,
        target: (context?.name as string | undefined) ?? (target as Class).name,
      });
    }
    if (context === undefined) {
      const isMethod = typeof (descriptor as PropertyDescriptor | undefined)?.value === 'function';
      const key = checkedKey(contextOrKey, typeof target !== 'function' && !isMethod);
      return register(target as object, {
        mark,
        order,
        target: { key, read: (instance) => (instance as Record<string, unknown>)[key] },
      });
    }
    const member = context as ClassFieldDecoratorContext;
    const key = checkedKey(member.name, !member.static && context.kind !== 'method' && context.kind !== 'setter');
    const field: Field = { key, read: (instance) => member.access.get(instance) };
    registerOnConstruction(member, { mark, order, target: field });
  };
}

/** Without `Symbol.metadata`, a standard field decorator first meets its class when an instance is made. */
function registerOnConstruction(context: ClassFieldDecoratorContext, annotation: Annotation): void {
  let lastPrototype: object | undefined;
  context.addInitializer(function (this: unknown) {
    const prototype = Object.getPrototypeOf(this) as object;
    if (prototype !== lastPrototype) register((lastPrototype = prototype), annotation);
  });
}

function register(prototype: object, annotation: Annotation): void {
  annotate(prototype, annotation);
  if (!(SELF_WRITER in prototype)) Object.defineProperty(prototype, SELF_WRITER, { value: INSTANCE_WRITER });
}

function checkedKey(key: unknown, isReadableMember: boolean): string {
  return typeof key === 'string' && isReadableMember
    ? key
    : refuse(`An XML decorator goes on a class, an instance field or a getter, and ${String(key)} is none of them`);
}

function refuse(reason: string): never {
  throw new XmlError('BAD_OPTION', reason);
}
