// The markup that is not an element, each checked so that its text cannot end it early.
import { describe, type Fail, isInstructionTarget, isName, isPublicId, type XmlDoctypeNode } from '@bixml/core';
import type { Escaper } from './escaper';
import { Markup } from './markup';
import type { DeclarationOptions } from './settings';

const USUAL_DECLARATION = /* @__PURE__ */ new Markup('<?xml version="1.0" encoding="UTF-8"?>\n');

/** With the line feed that follows it. */
export function formatDeclaration({ version = '1.0', encoding, standalone }: DeclarationOptions): Markup {
  if (version === '1.0' && encoding === 'UTF-8' && standalone === undefined) return USUAL_DECLARATION;
  const encodingPart = encoding === undefined ? '' : ` encoding="${encoding}"`;
  const standalonePart = standalone === undefined ? '' : ` standalone="${standalone ? 'yes' : 'no'}"`;
  return new Markup(`<?xml version="${version}"${encodingPart}${standalonePart}?>\n`);
}

export function formatComment(text: string, escaper: Escaper, fail: Fail): string {
  const content = escaper.verbatim(text, 'a comment');
  if (content.includes('--') || content.endsWith('-'))
    fail('BAD_VALUE', `A comment cannot hold "--" or end in "-": ${describe(text)}`);
  return `<!--${content}-->`;
}

export function formatInstruction(name: string, text: string, escaper: Escaper, fail: Fail): string {
  if (!isInstructionTarget(name)) fail('BAD_NAME', `${describe(name)} cannot be the name of a processing instruction`);
  const content = escaper.verbatim(text === '' ? name : `${name} ${text}`, 'a processing instruction');
  if (content.includes('?>')) fail('BAD_VALUE', `A processing instruction cannot hold "?>": ${describe(text)}`);
  return `<?${content}?>`;
}

/** An internal subset is written as it is, so the caller must check the result if there is one. */
export function formatDoctype(doctype: Omit<XmlDoctypeNode, 'type'>, escaper: Escaper, fail: Fail): string {
  const { name, public: publicId, system, internalSubset } = doctype;
  if (!isName(name)) fail('BAD_NAME', `${describe(name)} cannot be the name in a DOCTYPE`);
  if (publicId !== undefined && !isPublicId(publicId))
    fail('BAD_VALUE', `${describe(publicId)} cannot be a public identifier`);
  if (publicId !== undefined && system === undefined)
    fail('BAD_VALUE', 'A DOCTYPE with a public identifier needs a system identifier too');
  const quote = system?.includes('"') ? "'" : '"';
  if (system?.includes(quote))
    fail('BAD_VALUE', `A system identifier cannot hold both kinds of quotes: ${describe(system)}`);
  const keyword = publicId === undefined ? 'SYSTEM' : `PUBLIC "${publicId}"`;
  const id = system === undefined ? '' : ` ${keyword} ${quote}${system}${quote}`;
  return escaper.verbatim(
    `<!DOCTYPE ${name}${id}${internalSubset === undefined ? '' : ` [${internalSubset}]`}>`,
    'a DOCTYPE',
  );
}
