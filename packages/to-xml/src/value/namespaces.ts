import { XML_NAMESPACE, XMLNS_NAMESPACE } from '@bixml/core';

/**
 * The attributes that declare a map's namespaces, each with its URI. Of several URIs with one prefix, the first is taken.
 * XML's own namespaces and the lack of one cannot be declared, so they are passed over.
 */
export function declarationsOf(namespaces: Readonly<Record<string, string>>): Map<string, string> {
  const firstUris = new Map<string, string>();
  for (const [uri, prefix] of Object.entries(namespaces)) {
    const attribute = prefix === '' ? 'xmlns' : `xmlns:${prefix}`;
    if (!firstUris.has(attribute)) firstUris.set(attribute, uri);
  }
  firstUris.delete('xmlns:xml');
  return new Map([...firstUris].filter(([, uri]) => ![XML_NAMESPACE, XMLNS_NAMESPACE, ''].includes(uri)));
}
