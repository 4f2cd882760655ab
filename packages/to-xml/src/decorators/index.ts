import { checkArgument, STRING } from '@bixml/core';
import { createDecorator, type XmlDecorator } from './decorator';

export type { XmlDecorator };

/** Names the element of a class, or makes a field a child element. Default name: the class's or the field's. */
export function XmlElement(name?: string): XmlDecorator {
  if (name !== undefined) checkArgument('The name in @XmlElement()', name, STRING);
  return createDecorator({ kind: 'element', name });
}

/**
 * An attribute with the field's value, or with a fixed one. It goes on the field's element if the field has `@XmlElement`,
 * and otherwise on the class's. It can be repeated.
 */
export function XmlAttribute(name?: string, fixedValue?: string | number | bigint | boolean | null): XmlDecorator {
  if (name !== undefined) checkArgument('The name in @XmlAttribute()', name, STRING);
  const isComplete = name !== undefined && fixedValue !== undefined && fixedValue !== null;
  return createDecorator(
    { kind: 'attribute', name, fixedValue },
    isComplete ? undefined : 'On a class, @XmlAttribute needs a name and a value',
  );
}

/** Makes a field the text of its class's element. */
export function XmlText(): XmlDecorator {
  return createDecorator({ kind: 'text' }, '@XmlText goes on a field, not on a class');
}

/** Writes a field as CDATA: inside its own element if it has `@XmlElement`, and otherwise inside the class's. */
export function XmlCData(): XmlDecorator {
  return createDecorator({ kind: 'cdata' }, '@XmlCData goes on a field, not on a class');
}

/** A comment at the start of the class's or the field's element; on a field without one, before the field. */
export function XmlComment(text: string): XmlDecorator {
  checkArgument('The text in @XmlComment()', text, STRING);
  return createDecorator({ kind: 'comment', text });
}
