import { renameAttributes, type RenameContext } from './rename-attributes';
import type { Step } from './step';

export function unescapeNames(context: RenameContext): Step {
  return {
    open(element) {
      element.name = unescapeName(element.name);
      renameAttributes(element, unescapeName, 'unescapeNames', context);
    },
  };
}

function unescapeName(name: string): string {
  return name.replace(/_x([0-9A-Fa-f]{4})_/g, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));
}
