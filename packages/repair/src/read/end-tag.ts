import { findNameEnd, skipSpaceOfVersion } from '@bixml/core';
import { findTagBoundary } from './boundaries';

interface EndTag {
  name: string;
  end: number;
  /** `'cluttered'` has more in it than a name, and `'unclosed'` has the next tag where its `>` should be. */
  form: 'well-formed' | 'cluttered' | 'unclosed';
}

/** Reads what may be meant as an [end tag](https://www.w3.org/TR/xml/#NT-ETag), at `start`. */
export function readEndTag(text: string, start: number, isXml11: boolean): EndTag | 'text' | 'unfinished' {
  const afterSlash = start + '</'.length;
  const nameStart = skipSpaceOfVersion(text, afterSlash, isXml11);
  const nameEnd = findNameEnd(text, nameStart);
  if (nameEnd === nameStart) return nameEnd === text.length ? 'unfinished' : 'text';
  const name = text.slice(nameStart, nameEnd);
  const boundary = findTagBoundary(text, nameEnd);
  if (boundary === -1) return 'unfinished';
  const holdsOnlyName = skipSpaceOfVersion(text, nameEnd, isXml11) === boundary;
  if (text[boundary] === '<') return holdsOnlyName ? { name, end: nameEnd, form: 'unclosed' } : 'text';
  return { name, end: boundary + 1, form: holdsOnlyName && nameStart === afterSlash ? 'well-formed' : 'cluttered' };
}
