// Many a WSDL derives types from those of SOAP's encoding, and imports them from an address that is never fetched.
// Without something in their place, its literal operations could not be used either.
import { BUILT_IN_TYPES } from '../model/built-ins';
import { localNameOf, prefixOf, XSD_NAMESPACE } from '../model/names';
import type { SchemaNode } from './node';

export const SOAP_ENCODING_NAMESPACE = 'http://schemas.xmlsoap.org/soap/encoding/';

/**
 * A schema with just the names of that namespace which the nodes refer to, if there are any. An unused `soapenc:string`
 * would do harm, since `xs:string` would then need its prefix in `@xsi:type`.
 */
export function soapEncodingSchemaFor(roots: readonly SchemaNode[]): string | undefined {
  const names = new Set<string>();
  const visit = ({ attributes, prefixes, children }: SchemaNode): void => {
    const text = attributes.type ?? attributes.base ?? attributes.ref;
    if (text !== undefined && prefixes.get(prefixOf(text)) === SOAP_ENCODING_NAMESPACE) names.add(localNameOf(text));
    children.forEach(visit);
  };
  roots.forEach(visit);
  if (names.size === 0) return undefined;
  const definitions = [...names].map(definitionOf).join('');
  return `<schema xmlns="${XSD_NAMESPACE}" targetNamespace="${SOAP_ENCODING_NAMESPACE}">${definitions}</schema>`;
}

function definitionOf(name: string): string {
  if (/^(arrayType|offset|position)$/.test(name)) return `<attribute name="${name}" type="string"/>`;
  if (/^(common|array)Attributes$/.test(name)) return `<attributeGroup name="${name}"/>`;
  if (/^(Array|Struct)$/.test(name)) {
    const content = '<sequence><any minOccurs="0" maxOccurs="unbounded" processContents="skip"/></sequence>';
    return `<complexType name="${name}">${content}<anyAttribute processContents="skip"/></complexType>`;
  }
  const base = name === 'base64' ? 'base64Binary' : name;
  return BUILT_IN_TYPES.has(base) ? `<simpleType name="${name}"><restriction base="${base}"/></simpleType>` : '';
}
