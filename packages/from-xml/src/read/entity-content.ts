import { type Entities, type EntityLink, type Fail } from '@bixml/core';
import { attributesOf, type PlainToken, type Token, type TokenizerClass, type TokenSink } from '../tokenize/tokens';
import type { Attributes } from './events';
import { SourceText } from './source-text';

interface RecordedStartTag {
  kind: 'open';
  name: string;
  attributes: Attributes | undefined;
  content: string;
  size: number;
}

/** Markup inside an entity, kept so that it can be played back at each use. */
export type EntityToken = RecordedStartTag | (PlainToken & { size: number });

type Part = string | EntityLink | EntityToken;

/** Splits an entity's text, which must be well-formed [content](https://www.w3.org/TR/xml/#wf-entities) by itself. */
export function parseEntityContent(
  text: string,
  entities: Entities,
  Tokenizer: TokenizerClass,
  expandInAttribute: (name: string) => string,
  fail: Fail,
): Part[] {
  const split = (written: string): Part[] => entities.split(written, (stretch) => stretch, fail);
  if (!text.includes('<') && !text.includes(']]>')) return split(text);

  const parts: Part[] = [];
  const openTags: { tag: RecordedStartTag; contentStart: number }[] = [];
  const source = new SourceText();
  const openNames: string[] = [];
  const sink: TokenSink = { openNames, hasRoot: false, failAt: () => fail, receive };
  const tokenizer = new Tokenizer({ source, isXml11: entities.isXml11 }, sink);

  function receive(token: Token): void {
    const { tokenStart, tokenEnd } = tokenizer;
    let size = tokenEnd - tokenStart;
    if (token.kind === 'text') {
      // The text is taken as written: a CR here came from a reference, and must not be normalized.
      for (const part of split(source.slice(tokenStart, tokenEnd))) parts.push(part);
    } else if (token.kind === 'open') {
      const attributes = attributesOf(token, ({ entity }) => {
        const expanded = expandInAttribute(entity);
        size += expanded.length;
        return expanded;
      });
      const tag: RecordedStartTag = { kind: 'open', name: token.name, attributes, content: '', size };
      parts.push(tag);
      openTags.push({ tag, contentStart: tokenEnd });
      openNames.push(token.name);
      sink.hasRoot = true;
    } else {
      if (token.kind === 'close') {
        const { tag, contentStart } = openTags.pop()!;
        openNames.pop();
        tag.content = source.slice(contentStart, tokenStart);
        // An empty tag has been counted whole.
        if (contentStart === tokenEnd) size = 0;
      }
      parts.push({ ...token, size });
    }
  }

  // A tokenizer reads documents, so the content gets a root, which is then left out.
  source.append(`<entity>${text}</entity>`);
  tokenizer.read(0, source.end);
  tokenizer.close();
  return parts.slice(1, -1);
}
