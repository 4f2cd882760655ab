import { validateXML } from 'xmllint-wasm';
import { xsdCodec } from '../src';

export const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
export const IN_T = 'targetNamespace="urn:t" xmlns:t="urn:t" elementFormDefault="qualified"';

export const schemaOf = (content, attributes = '') => `<xs:schema ${XS} ${attributes}>${content}</xs:schema>`;
export const element = (name, type = 'string', more = '') => `<xs:element name="${name}" type="xs:${type}" ${more}/>`;
export const sequence = (content, more = '') => `<xs:sequence ${more}>${content}</xs:sequence>`;
export const choice = (content, more = '') => `<xs:choice ${more}>${content}</xs:choice>`;
export const OPTIONAL = 'minOccurs="0"';
export const MANY = 'minOccurs="0" maxOccurs="unbounded"';

/** The element `r`, with a complex type that has this content. */
export const rootOf = (content, more = '') =>
  `<xs:element name="r"><xs:complexType ${more}>${content}</xs:complexType></xs:element>`;

export const restriction = (base, facets, name = '') =>
  `<xs:simpleType ${name && `name="${name}"`}><xs:restriction base="xs:${base}">${Object.entries(facets)
    .flatMap(([facet, values]) => [values].flat().map((value) => `<xs:${facet} value="${value}"/>`))
    .join('')}</xs:restriction></xs:simpleType>`;

export const codecOf = (xsd, files = {}, options = {}) =>
  xsdCodec<any>(xsd, { resolve: (location) => files[location], declaration: false, ...options });

/** A copy by way of JSON, with the keys of every object in reverse. */
export const storedAndReversed = (value) =>
  JSON.parse(JSON.stringify(value), (_, part) =>
    part && typeof part === 'object' && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).reverse())
      : part,
  );

/** The second opinion: whether libxml2 finds each document valid. */
export async function libxml2Verdicts(xsd, documents, files = {}) {
  const { rawOutput } = await validateXML({
    schema: xsd,
    xml: documents.map((contents, index) => ({ fileName: `${index}.xml`, contents })),
    preload: Object.entries<string>(files).map(([fileName, contents]) => ({ fileName, contents })),
  });
  const lines = rawOutput.split('\n');
  return documents.map((_, index) => lines.includes(`${index}.xml validates`));
}

/** Each issue as its path and its message. */
export const faultsOf = (result) => result.error?.issues.map(({ path, message }) => `${path.join('/')}: ${message}`);

export const attribute = (name, type = 'string', more = '') =>
  `<xs:attribute name="${name}" type="xs:${type}" ${more}/>`;
export const withText = (type, attributes) =>
  `<xs:simpleContent><xs:extension base="xs:${type}">${attributes}</xs:extension></xs:simpleContent>`;

/** An element with a complex type that has this content. `after` is for its keys. */
export const complex = (name, content, more = '', after = '') =>
  `<xs:element name="${name}" ${more}><xs:complexType>${content}</xs:complexType>${after}</xs:element>`;

export const pathsOf = (issues) => issues.map(({ path }) => path.join('/'));
