import { describe, isNamespaceDeclaration, shorten, theOption, words } from '@bixml/core';
import { renameAttributes, type RenameContext } from './rename-attributes';
import type { ElementInSteps, Step } from './step';

/** The option `rename`. It changes an element's key and leaves its name, which is what patterns see. */
export function renameKeys(rename: (name: string) => string, keepsXmlns: boolean, context: RenameContext): Step {
  const { fail } = context.place;
  /** For each open parent, the name behind each key of its children. */
  const namesByKey = new Map<ElementInSteps, Map<string, string>>();

  function keyFor(name: string): string {
    const key: unknown = rename(name);
    if (typeof key === 'string' && key !== '') return key;
    const given = `it gave ${describe(key)} for ${shorten(name)}`;
    return fail('BAD_OPTION', words`${theOption('rename')} must return a string that is not empty, but ${given}`);
  }

  function claimKey({ name, key }: ElementInSteps, parent: ElementInSteps): void {
    const names = namesByKey.get(parent) ?? new Map<string, string>();
    const rival = names.get(key) ?? name;
    if (rival !== name) {
      const rivals = `<${shorten(rival)}> and <${shorten(name)}>`;
      fail('BAD_NAME', words`${theOption('rename')} would give ${rivals} one key, ${describe(key)}`);
    }
    namesByKey.set(parent, names.set(key, name));
  }

  const keyForAttribute = (name: string): string | undefined =>
    !keepsXmlns && isNamespaceDeclaration(name) ? undefined : keyFor(name);

  return {
    open(element) {
      element.key = keyFor(element.name);
      if (element.parent?.isSkipped === false) claimKey(element, element.parent);
      if (!context.ignoreAttributes) renameAttributes(element, keyForAttribute, 'rename', context);
    },
    close(element) {
      namesByKey.delete(element);
    },
  };
}
