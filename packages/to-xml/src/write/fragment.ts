import { describe, findIllegalCharacter, nameCharacterAt, normalizeLineEnds } from '@bixml/core';
import { SaxesParser } from 'saxes';
import { NAMINGS } from './names';
import type { XmlWriter } from './writer';

/** Writes ready-made markup as it is spelled, unless the declared encoding or version needs references in it. */
export function writeRaw(writer: XmlWriter<unknown>, given: string): void {
  const { escaper } = writer;
  const fragment = escaper.invalidCharacters === 'error' ? given : escaper.legal(given);
  const rewrite = (): void => rewriteFragment(writer, fragment, 'Raw text');
  writer.keepInline();
  if (escaper.needsReferences(fragment)) return rewrite();
  writer.rehearse(rewrite);
  writer.checkedMarkup(fragment);
}

/** Parses ready-made markup and has the writer write it again, so that it meets the same checks as all other output. */
export function rewriteFragment(writer: XmlWriter<unknown>, fragment: string, subject: string): void {
  const refuse = (why: string): never =>
    writer.fail('MALFORMED', `${subject} must be well-formed XML, but ${describe(fragment)} is not: ${why}`);
  // saxes would take the character after a lone surrogate for its pair.
  const illegal = findIllegalCharacter(fragment);
  if (illegal !== -1) refuse(`it holds ${nameCharacterAt(fragment, illegal)}`);
  // In its fragment mode saxes skips checks on text, so the fragment gets a root, which is not written.
  const document = `<fragment>${normalizeLineEnds(fragment)}</fragment>`;
  const parser = new SaxesParser({ position: false });
  let depth = 0;
  // An eighth handler would put the parser into V8's dictionary mode, which halves its speed.
  parser.on('opentag', ({ name, attributes }) => {
    if (depth++ === 0) return;
    writer.startElement(writer.nameOf(name, NAMINGS.strict));
    for (const [key, value] of Object.entries(attributes)) writer.attribute(writer.nameOf(key, NAMINGS.strict), value);
  });
  parser.on('closetag', () => {
    if (--depth > 0) writer.endElement();
  });
  parser.on('text', (text) => writer.text(text));
  parser.on('cdata', (text) => writer.cdata(text));
  parser.on('comment', (text) => writer.comment(text));
  parser.on('processinginstruction', ({ target, body }) => {
    // saxes lets `<?a?b?>` pass, although white space must follow the name.
    if (body.startsWith('?') && document.endsWith(`<?${target}${body}?>`, parser.position))
      refuse('a processing instruction needs a space after its name');
    writer.instruction(target, body);
  });
  parser.on('error', ({ message }) => refuse(message.replace(/\.$/, '')));
  parser.write(document).close();
}
