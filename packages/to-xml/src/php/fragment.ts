import { describe, findIllegalCharacter, nameCharacterAt } from '@bixml/core';
import { SaxesParser } from 'saxes';
import type { XmlWriter } from '../write/writer';

/** Parses ready-made markup and has the writer write it again, so that it meets the same checks as all other output. */
export function writeFragment(writer: XmlWriter, fragment: string): void {
  const refuse = (why: string): never =>
    writer.fail('MALFORMED', `_mixed must be well-formed XML, but ${describe(fragment)} is not: ${why}`);
  // saxes would take the character after a lone surrogate for its pair.
  const illegal = findIllegalCharacter(fragment);
  if (illegal !== -1) refuse(`it holds ${nameCharacterAt(fragment, illegal)}`);
  const parser = new SaxesParser({ position: false });
  let depth = 0;
  parser.on('opentag', ({ name, attributes }) => {
    if (depth++ === 0) return;
    writer.startElement(writer.nameOf(name));
    for (const [key, value] of Object.entries(attributes)) writer.attribute(writer.nameOf(key), value);
  });
  parser.on('closetag', () => {
    if (--depth > 0) writer.endElement();
  });
  parser.on('text', (text) => writer.text(text));
  parser.on('cdata', (text) => writer.cdata(text));
  parser.on('comment', (text) => writer.comment(text));
  parser.on('processinginstruction', ({ target, body }) => writer.instruction(target, body));
  parser.on('error', ({ message }) => refuse(message.replace(/\.$/, '')));
  // In its fragment mode saxes skips checks on text, so the fragment gets a root, which is not written.
  parser.write(`<_mixed>${fragment}</_mixed>`).close();
}
