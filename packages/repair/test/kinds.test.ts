import { xmlToTree } from '@bixml/from-xml';
import { repairXml } from '@bixml/repair';
import { cut } from '../../../test/support/generators';
import { bytesOf, kindsOf, streamOutcome } from './support';

const D = '<?xml version="1.0"?>';
const D11 = '<?xml version="1.1"?>';
const declare = (label) => `<?xml version="1.0" encoding="${label}"?>`;

/** Each case is the input, the result, and the kind of each repair. */
const CASES = {
  ampersand: [
    ['<a>Q&A & &; &#; &#x; &#12 &#X41;</a>', '<a>Q&amp;A &amp; &amp;; &amp;#; &amp;#x; &amp;#12 &amp;#X41;</a>', 7],
    ['<a u="?a=1&copy=2"/>', '<a u="?a=1&amp;copy=2"/>'],
    ['<a>&zork;&constructor;</a>', '<a>&amp;zork;&amp;constructor;</a>', 2],
    ['<a><![CDATA[&]]><!--&--><?p &?>&</a>', '<a><![CDATA[&]]><!--&--><?p &?>&amp;</a>'],
  ],
  entity: [
    ['<a b="&nbsp;">&eacute;&Afr;&amp;</a>', '<a b="\u00a0">é𝔄&amp;</a>', 3],
    ['<a b="&QUOT;&Tab;">&LT;&AMP;&rsqb;]></a>', '<a b="&#34;&#9;">&#60;&#38;&#93;]></a>', 5],
    ['<!DOCTYPE a SYSTEM "a.dtd"><a>&copy;</a>', '<!DOCTYPE a SYSTEM "a.dtd"><a>©</a>'],
    ['<!DOCTYPE a [<!ENTITY copy "c">]><a>&copy;&reg;</a>', '<!DOCTYPE a [<!ENTITY copy "c">]><a>&copy;®</a>'],
  ],
  character: [
    ['<a b="\x01">x\0\x0by\x0c\uffff</a>', '<a b="">x y </a>', 5],
    ['<a>&#0;&#xB;&#12;&#xFFFE;&#x110000;&#99999999999999999999;</a>', '<a>  </a>', 6],
    ['<a>&#xD83D;&#56832;&#xD83D;&#65;&#xDE00;\ud83dx\udc92</a>', '<a>😀\ufffd&#65;\ufffd\ufffdx\ufffd</a>', 5],
    ['<it\x01em><![CDATA[\x1b[0m]]><!--\x02--><?p \x03?></item\0>', '<item><![CDATA[[0m]]><!----><?p ?></item>', 5],
    ['<a><![CDATA[]]\0>]]></a>', '<a><![CDATA[]]]]><![CDATA[>]]></a>'],
    [`${D11}<a>&#1;\x85\x7f<!---\x80-x--></a>`, `${D11}<a>&#1;\x85<!--- -x--></a>`, 2],
    ['<a>1</a>\0\0', '<a>1</a>', 2],
  ],
  markup: [
    ['<a>1 < 2 <3 <= <<b/></a>', '<a>1 &lt; 2 &lt;3 &lt;= &lt;<b/></a>', 4],
    ['<a><jo@x.org> <http://x.org/> x<y</a>', '<a>&lt;jo@x.org> &lt;http://x.org/> x&lt;y</a>', 3],
    ['<a></> </b and c> <!x> <? x?> <![if]></a>', '<a>&lt;/> &lt;/b and c> &lt;!x> &lt;? x?> &lt;![if]></a>', 5],
    ['<a><!DOCTYPE html></a>', '<a>&lt;!DOCTYPE html></a>'],
    ['<a><?xml:namespace prefix = o />x</a>', '<a>&lt;?xml:namespace prefix = o />x</a>'],
    ['<a><b>x<!-- more</b><b/></a>', '<a><b>x&lt;!-- more</b><b/></a>'],
    ['<a b="<i>x</i>"/>', '<a b="&lt;i>x&lt;/i>"/>', 2],
    ['<a>]]> ]]]> ]></a>', '<a>]]&gt; ]]]&gt; ]></a>', 2],
    ['<a>]&#0;]></a>', '<a>]]&gt;</a>', 'character markup'],
    ['<a>]]</b>></a>', '<a>]]&gt;</a>', 'tag markup'],
    ['<!-- a -- b ---><a><!------></a>', '<!-- a - - b - --><a><!--- - --></a>', 3],
    ['<a><b c="1"<d / ></b></a>', '<a><b c="1"><d /></b></a>', 2],
    [`${D}<a>${D}<b/></a>`, `${D}<a><b/></a>`],
    ['<?xml version="1.0" encoding="utf-8"><a/>', `${declare('utf-8')}<a/>`],
    ['<? XML encoding=latin1 version=“1.0”?><a/>', `${declare('latin1')}<a/>`],
    ['<?xml version=\\"1.0\\" encoding=""?><a/>', `${D}<a/>`],
    [bytesOf('<?xml version="1.0" encoding="utf 8"?><a/>'), `${D}<a/>`],
    ['<?xml standalone="YES"<a/>', '<?xml version="1.0" standalone="yes"?><a/>'],
  ],
  attribute: [
    ['<a b=1 c=/x/y?z=1 d=x/>', '<a b="1" c="/x/y?z=1" d="x"/>', 3],
    ['<a b=x"y&z></a>', '<a b="x&quot;y&amp;z"></a>', 'attribute ampersand'],
    ['<a on b= c="1" d=></a>', '<a on="" b="" c="1" d=""></a>', 3],
    ['<a b="1"c=\'2\'d/>', '<a b="1" c=\'2\' d=""/>', 3],
    ['<a b="1" c="2" b="&" c/>', '<a b="1" c="2"  />', 2],
    ['<a b="A "good" day" c=\'it\'s\'/>', '<a b="A &quot;good&quot; day" c=\'it&apos;s\'/>', 3],
    ['<a b="1", c="2";/>', '<a b="1" c="2" />', 2],
    ['<a @on="1"/>', '<a  on="1"/>'],
    ['<a><b c="x>1</b><b c="y"/></a>', '<a><b c="x">1</b><b c="y"/></a>'],
    ['<a><b><i c="x…</b><b c="y"/></a>', '<a><b><i c="x…"></i></b><b c="y"/></a>', 'attribute markup tag'],
    ['<a><b c="x/><d/></a>', '<a><b c="x"/><d/></a>'],
  ],
  tag: [
    ['<a><b>1</B></A>', '<a><b>1</b></a>', 2],
    ['<a><b>1<br>2<hr></b><c/></a>', '<a><b>1<br>2<hr></hr></br></b><c/></a>'],
    ['<a>1</p></br>2</a>', '<a>12</a>', 2],
    ['<a><B><b>1</B><c/></a>', '<a><B><b>1</b></B><c/></a>'],
    ['<a><b>1</b\n<c>2</ c></a x="1">', '<a><b>1</b>\n<c>2</c></a>', 3],
  ],
  outside: [
    [`<br />\n<b>Warning</b>: no<br>\n${D}<a/>`, `${D}<a/>`],
    [`Notice: array<string> in <stdin>\n${D}<a/>`, `${D}<a/>`],
    [`<html><body>${D}<a>1</a></body></html>`, `${D}<a>1</a>`, 2],
    [`<!-- made today -->${D}<a/>`, `${D}<a/>`],
    [`\n\ufeff${D}<a/>`, `${D}<a/>`],
    [`${D}${D}<a/>`, `${D}<a/>`],
    [`${'x'.repeat(8192)}${D}<a/>`, `${D}<a/>`],
    ['1 < 2 </p><![CDATA[<b>]]><!doctype a><a/>', '<a/>'],
    ['<!DOCTYPE a><!DOCTYPE b [<!ENTITY e "<b>">]><a/>', '<!DOCTYPE a><a/>'],
    ['<a>1</a>\n0.2 s\n<!-- kept --><?p?>\n', '<a>1</a>\n<!-- kept --><?p?>\n'],
    ['<a>1</a><div><div/><a>link</a></div><script>x<y</script>', '<a>1</a>', 2],
    [`<a>1</a>${D}`, '<a>1</a>'],
  ],
  truncated: [
    ['<a><b>1', '<a><b>1</b></a>'],
    ...[
      '<',
      '<b',
      '<b c="<i>x',
      '<b c="d>e"',
      '</',
      '</a',
      '<!-',
      '<!-- <b>',
      '<![CDA',
      '<?p x',
      '&',
      '&am',
      '&#x1',
    ].map((rest) => [`<a>1${rest}`, '<a>1</a>', 2]),
    ['<a>1&#xD83D;&#x', '<a>1</a>', 2],
    ['<a>1\ud83d', '<a>1</a>', 2],
    ['<a><![CDATA[x<]]', '<a><![CDATA[x<]]]]></a>', 2],
    ['<a>1<!-- x</a>', '<a>1</a>', 2],
    ['<a>1</a><!-- x', '<a>1</a>'],
    [bytesOf('<a>1\xe2\x82'), '<a>1</a>', 2],
    [bytesOf(`${declare('GBK')}<a>1\xd6`), `${declare('GBK')}<a>1</a>`, 2],
    [Buffer.from('\ufeff<a>1é', 'utf16le').subarray(0, -1), '<a>1</a>', 2],
  ],
  encoding: [
    [bytesOf('<a>caf\xe9 \x80\x81</a>'), '<a>café €\x81</a>', 3],
    [bytesOf('<a>\xd0\x9c\x92\xef\xbf\xbd\xf0\x9f\x98\x80\xe2\x80</a>'), '<a>М’\ufffd😀â€</a>', 3],
    [bytesOf('<a>\xc0\xaf\xe0\x80\x80\xed\xa0\x80\xf4\x90\x80\x80</a>'), '<a>À¯à€€í\u00a0€ô\x90€€</a>', 12],
    [bytesOf(`${declare('GBK')}<a>\xd6\xd0\xd6</a>`), `${declare('GBK')}<a>中\ufffd</a>`],
    [bytesOf(`${declare('EUC-KR')}<a>\x8c\x63\xb0</a>`), `${declare('EUC-KR')}<a>똠\ufffd</a>`],
    [bytesOf(`${declare('Shift_JIS')}<a>\x81 \x93\xfa\x7f</a>`), `${declare('Shift_JIS')}<a>\ufffd 日\x7f</a>`],
    [bytesOf(`${declare('Big5')}<a>\x88\x40\xa4\xa4</a>`), `${declare('Big5')}<a>\ufffd中</a>`],
    [Buffer.from('<a>\ufffd\ud83dx</a>', 'utf16le'), '<a>\ufffd\ufffdx</a>'],
    [Buffer.from(`${declare('UTF-16')}<a>é</a>`), `${declare('UTF-8')}<a>é</a>`],
    [bytesOf(`Warning\n${declare('cp1251')}<a>\xc4\xe0</a>`), `${declare('cp1251')}<a>Да</a>`, 'outside'],
    [bytesOf('<?xml encoding="cp1251"?><a>\xc4\xe0</a>'), `${declare('cp1251')}<a>Да</a>`, 'markup'],
  ],
};

describe.each(Object.entries(CASES))('%s', (kind, cases) => {
  const rows = cases.map(([input, xml, kinds = 1]) => [String(input).slice(-70), input, xml, kinds]);

  test.each(rows)('%j', async (_, input, xml, kinds) => {
    const result = repairXml(input);
    expect(result.xml).toBe(xml);
    expect(kindsOf(result.repairs)).toBe(typeof kinds === 'string' ? kinds : Array(kinds).fill(kind).join(' '));
    expect(() => xmlToTree(xml)).not.toThrow();
    expect(await streamOutcome(cut(input, [1]))).toEqual({ xml, repairs: result.repairs });
  });
});
