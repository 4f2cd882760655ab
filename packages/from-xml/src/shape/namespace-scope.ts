import { isNamespaceDeclaration, PrefixBindings, trimSpace, XML_NAMESPACE, XSI_NAMESPACE } from '@bixml/core';
import type { ElementInSteps, Step } from './step';

export interface ResolvedName {
  prefix: string;
  local: string;
  /** `undefined` for a name in no namespace. An undeclared prefix is part of the local name. */
  uri: string | undefined;
}

/** The step that keeps track of what each prefix means, for later steps to ask. */
export class NamespaceScope implements Step {
  private readonly bindings = new PrefixBindings();
  /** The mark of each open element, by its depth. */
  private readonly marks: number[] = [];

  constructor() {
    this.bindings.declare('xml', XML_NAMESPACE);
  }

  open({ writtenAttributes: attributes, path }: ElementInSteps): void {
    this.marks[path.length - 1] = this.bindings.mark;
    if (attributes === undefined) return;
    for (const name of Object.keys(attributes)) {
      if (isNamespaceDeclaration(name))
        this.bindings.declare(name.slice('xmlns:'.length), trimSpace(attributes[name]!));
    }
  }

  close({ path }: ElementInSteps): void {
    this.bindings.release(this.marks[path.length - 1]!);
  }

  resolveElement(name: string): ResolvedName {
    return name.includes(':') ? this.resolveAttribute(name) : { prefix: '', local: name, uri: this.uriOf('') };
  }

  /** The default namespace does not apply to attributes. */
  resolveAttribute(name: string): ResolvedName {
    const colon = name.indexOf(':');
    const uri = colon > 0 && colon < name.length - 1 ? this.uriOf(name.slice(0, colon)) : undefined;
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

  private uriOf(prefix: string): string | undefined {
    return this.bindings.bindingOf(prefix)?.uri || undefined;
  }
}
