import { Markup, type TextSink } from '@bixml/to-xml';
import { sinkThatSpells } from '../common/spelling';

const EVERYWHERE = [
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['\r', '&#xD;'],
] as const;

const Xml2jsSink = /* @__PURE__ */ sinkThatSpells(
  [...EVERYWHERE, ['>', '&gt;']],
  [...EVERYWHERE, ['"', '&quot;'], ['\t', '&#x9;'], ['\n', '&#xA;']],
);

/** The sink that writes text as xml2js does, with this white space before each `/>`. */
export function sinkWith(beforeSlash: string): typeof TextSink {
  if (beforeSlash === '') return Xml2jsSink;
  return class extends Xml2jsSink {
    override markup(markup: Markup): void {
      super.markup(markup.text.endsWith('/>') ? new Markup(markup.text.slice(0, -2), beforeSlash, '/>') : markup);
    }
  };
}
