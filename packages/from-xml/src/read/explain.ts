import { type Fail, findIllegalCharacter, nameCharacterAt, readReference, shorten, skipSpace } from '@bixml/core';

/** Gives a way to fail at an index of the token. */
type FailIn = (index: number) => Fail;

const BARE_LESS_THAN = 'A "<" that starts no tag is not allowed; write it as &lt;';

const UNFINISHED_TOKENS = [
  ['<!--', 'a comment'],
  ['<![CDATA[', 'a CDATA section'],
  ['<?', 'a processing instruction'],
  ['<', 'a tag'],
] as const;

/** saxes takes all up to the next `;` for a reference, so it reports a bare `&` late, and as something else. */
export function checkReferences(token: string, isXml11: boolean, failIn: FailIn): void {
  if (/^<[!?]/.test(token)) return;
  for (let index = token.indexOf('&'); index !== -1; index = token.indexOf('&', index + 1)) {
    readReference(token, index, isXml11, failIn(index));
  }
}

/** Puts saxes's verdict on a token in plain words, at the character to blame. The token runs up to where saxes stopped. */
export function explain(verdict: string, token: string, isXml11: boolean, failIn: FailIn): never {
  const refuse = (index: number, reason: string): never => failIn(index)('MALFORMED', reason);
  const first = skipSpace(token, 0);
  const last = Math.max(0, token.length - 1);
  checkReferences(token, isXml11, failIn);

  if (/^(unclosed tag|unexpected end|document must contain)/.test(verdict)) return explainEnd(verdict, token, refuse);
  if (verdict.startsWith('documents may')) refuse(first, 'A document has one root element, and this is a second');
  if (verdict.startsWith('malformed comment')) refuse(last - 2, 'A comment must not hold "--"');
  if (verdict.startsWith('the string "]]>"')) refuse(last - 2, 'Text must not hold "]]>"; write it as ]]&gt;');
  if (verdict.startsWith('duplicate attribute'))
    refuse(0, `The attribute ${subjectOf(verdict).slice(0, -1)} is given twice`);
  if (verdict === 'disallowed character in tag name') refuse(0, BARE_LESS_THAN);
  if (verdict === 'disallowed character.') {
    if (token.endsWith('<'))
      refuse(last, 'A "<" is not allowed in an attribute value; write it as &lt;, or close the quote');
    const illegal = findIllegalCharacter(token);
    const index = illegal === -1 ? last : illegal;
    refuse(index, `The character ${nameCharacterAt(token, index)} is not allowed in XML`);
  }
  return refuse(last, verdict.charAt(0).toUpperCase() + verdict.slice(1, 200).replace(/\.$/, ''));
}

function explainEnd(verdict: string, token: string, refuse: (index: number, reason: string) => never): never {
  const unfinished = UNFINISHED_TOKENS.find(([opening]) => token.startsWith(opening));
  if (unfinished !== undefined) refuse(0, `The document ends inside ${unfinished[1]}, which starts here`);
  const isCutShort = verdict.startsWith('unclosed');
  return refuse(
    token.length,
    isCutShort ? `The document ends before </${subjectOf(verdict)}>` : 'The document has no root element',
  );
}

function subjectOf(verdict: string): string {
  return shorten(verdict.slice(verdict.indexOf(': ') + 2));
}
