import { isNamespaceDeclaration, trimSpace, XML_NAMESPACE, XSI_NAMESPACE } from '@bixml/core';
import type { Element, Step } from './step';

export interface ResolvedName {
  prefix: string;
  local: string;
  /** `undefined` for a name in no namespace. An undeclared prefix is part of the local name. */
  uri: string | undefined;
}

/** The step that keeps track of what each prefix means, for later steps to ask. */
export class NamespaceScope implements Step {
  private readonly uris = new Map([['xml', XML_NAMESPACE]]);
  private readonly overridden: { by: Element; prefix: string; uri: string | undefined }[] = [];

  open(element: Element): void {
    const attributes = element.writtenAttributes;
    if (attributes === undefined) return;
    for (const name of Object.keys(attributes)) {
      if (!isNamespaceDeclaration(name)) continue;
      const prefix = name.slice('xmlns:'.length);
      this.overridden.push({ by: element, prefix, uri: this.uris.get(prefix) });
      this.bind(prefix, trimSpace(attributes[name]!));
    }
  }

  close(element: Element): void {
    while (this.overridden.at(-1)?.by === element) {
      const { prefix, uri } = this.overridden.pop()!;
      this.bind(prefix, uri);
    }
  }

  resolveElement(name: string): ResolvedName {
    return name.includes(':') ? this.resolveAttribute(name) : { prefix: '', local: name, uri: this.uris.get('') };
  }

  /** The default namespace does not apply to attributes. */
  resolveAttribute(name: string): ResolvedName {
    const colon = name.indexOf(':');
    const uri = colon > 0 && colon < name.length - 1 ? this.uris.get(name.slice(0, colon)) : undefined;
    return uri === undefined
      ? { prefix: '', local: name, uri }
      : { prefix: name.slice(0, colon), local: name.slice(colon + 1), uri };
  }

  /** Whether this attribute is `xsi:nil` or `xsi:type`, under whatever prefix. */
  isXsiAttribute(name: string, local: 'nil' | 'type'): boolean {
    if (!name.endsWith(local)) return false;
    const resolved = this.resolveAttribute(name);
    // Fragments cut from a larger document often use the usual prefix without declaring it.
    return resolved.uri === undefined
      ? name === `xsi:${local}`
      : resolved.uri === XSI_NAMESPACE && resolved.local === local;
  }

  private bind(prefix: string, uri: string | undefined): void {
    if (uri) this.uris.set(prefix, uri);
    else this.uris.delete(prefix);
  }
}
