export interface GeneratedDocument {
  name: string;
  xml: string;
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const ENGLISH = 'the river carried a small boat past every mill and meadow until evening found it near harbour'.split(
  ' ',
);
const RUSSIAN = 'река несла лодку мимо мельниц и лугов пока вечер не застал её у гавани'.split(' ');
const JAPANESE = '川 は 小舟 を 水車 と 牧場 の 先 へ 運び 夕方 に 港 へ 着いた'.split(' ');

/** The same words for the same seed, so that runs can be compared. */
function words(vocabulary: readonly string[], count: number, seed: number): string {
  let state = seed + 1;
  return Array.from(
    { length: count },
    () => vocabulary[(state = (state * 48271) % 0x7fffffff) % vocabulary.length],
  ).join(' ');
}

function repeat(count: number, write: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => write(index)).join('');
}

export function product(index: number): string {
  return `  <product id="p${index}" status="${index % 7 === 0 ? 'retired' : 'active'}">
    <name>${words(ENGLISH, 3, index)}</name>
    <price currency="EUR">${(index % 900) + 0.25}</price>
    <stock>${index % 40}</stock>
    <tag>${words(ENGLISH, 1, index)}</tag>
    <tag>${words(ENGLISH, 1, index + 1)}</tag>
    <summary>${words(ENGLISH, 12, index)} &amp; more</summary>
  </product>\n`;
}

/** Each kind of document, as a function of how many times its usual size it has. */
const KINDS = {
  records: (scale) => `<catalogue>\n${repeat(1500 * scale, product)}</catalogue>`,
  attributes: (scale) =>
    `<map>\n${repeat(
      3000 * scale,
      (index) =>
        `  <node id="${index}" lat="${(index * 0.0137).toFixed(5)}" lon="${(index * 0.0291).toFixed(5)}" version="${index % 9}"` +
        ` user="${words(ENGLISH, 1, index)}" visible="true"><tag k="name" v="${words(ENGLISH, 2, index)}"/></node>\n`,
    )}</map>`,
  text: (scale) =>
    `<book>\n${repeat(
      100 * scale,
      (chapter) =>
        `<chapter n="${chapter}">\n${repeat(8, (index) => `<p>${words(ENGLISH, 70, chapter * 8 + index)} &amp; ${words(ENGLISH, 40, index)}.</p>\n`)}</chapter>\n`,
    )}</book>`,
  'non-Latin': (scale) =>
    `<словарь>\n${repeat(
      1500 * scale,
      (index) =>
        `  <статья номер="${index}">\n    <ru>${words(RUSSIAN, 14, index)}</ru>\n    <ja>${words(JAPANESE, 24, index).replaceAll(' ', '')}</ja>\n  </статья>\n`,
    )}</словарь>`,
  feed: (scale) =>
    `<rss version="2.0"><channel>\n  <title>News</title>\n${repeat(
      300 * scale,
      (index) => `  <item>
    <title>${words(ENGLISH, 7, index)}</title>
    <link>https://example.org/story?id=${index}&amp;from=feed</link>
    <guid isPermaLink="false">story-${index}</guid>
    <pubDate>Mon, 02 Mar 2026 08:${10 + (index % 50)}:00 GMT</pubDate>
    <description><![CDATA[${repeat(4, (part) => `<p>${words(ENGLISH, 40, index + part)} <a href="/more">more</a></p>`)}]]></description>
  </item>\n`,
    )}</channel></rss>`,
  SOAP: (scale) => `<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
  <soap:Body>
    <m:QuoteResponse xmlns:m="https://example.org/quotes">\n${repeat(
      4 * scale,
      (index) => `      <m:Quote symbol="S${index}">
        <m:Price currency="USD">${34.5 + index}</m:Price>
        <m:Volume>${1200 * index}</m:Volume>
        <m:Time>2026-03-02T08:00:00Z</m:Time>
      </m:Quote>\n`,
    )}    </m:QuoteResponse>
  </soap:Body>
</soap:Envelope>`,
} satisfies Record<string, (scale: number) => string>;

export type DocumentKind = keyof typeof KINDS;

/** By way of bytes, so that the string is flat, as one read from a file is. */
export function generate(name: DocumentKind, scale = 1): GeneratedDocument {
  return { name, xml: Buffer.from(DECLARATION + KINDS[name](scale)).toString() };
}

export function generateAll(scale = 1): GeneratedDocument[] {
  return (Object.keys(KINDS) as DocumentKind[]).map((name) => generate(name, scale));
}

export function sizeOf({ xml }: GeneratedDocument): string {
  return `${Math.round(Buffer.byteLength(xml) / 1000)} kB`;
}
