import { XmlError } from '@bixml/core';
import { SELF_WRITER } from '../value/resolved';
import { annotate, type FieldAnnotation, type AnnotatedField, type Mark, registry } from './annotations';
import { INSTANCE_WRITER } from './instance-writer';

/** Fits a class, a field or a getter, as a standard decorator and under `experimentalDecorators`. */
export type XmlDecorator = (target: unknown, contextOrKey?: unknown, descriptor?: unknown) => void;

interface Class {
  name: string;
  prototype: object;
}

/** `classFault` says why the decorator cannot stand on a class, if it cannot. */
export function createDecorator(mark: Mark, classFault?: string): XmlDecorator {
  const order = registry.decoratorCount++;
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
    // Compilers that follow the proposal of March 2022 expect the instance as `this`, and later ones as the argument.
    const field: AnnotatedField = { key, read: (instance) => member.access.get.call(instance, instance) };
    const initializer = registeringInitializer({ mark, order, target: field });
    // Deno and Babel's version 2023-05 do not run what a field's decorator gives to `addInitializer`, but all run what it returns.
    if (context.kind === 'field') return initializer;
    return context.addInitializer(initializer as () => void);
  };
}

/** Without `Symbol.metadata`, a standard decorator on a member first meets its class when an instance is made. */
function registeringInitializer(annotation: FieldAnnotation): (this: object, initialValue?: unknown) => unknown {
  let lastPrototype: object | undefined;
  return function (initialValue) {
    const prototype = Object.getPrototypeOf(this) as object;
    if (prototype !== lastPrototype) register((lastPrototype = prototype), annotation);
    return initialValue;
  };
}

function register(prototype: object, annotation: FieldAnnotation): void {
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
