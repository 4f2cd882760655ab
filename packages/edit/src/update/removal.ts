import type { XmlContentNode } from '@bixml/core';
import { hasLineBreak, indentAfter, isSpaces, textNode } from '../nodes';

/**
 * Closes the gaps that removed elements have left, each an `undefined`, in content whose text is all white space. An element
 * that has a line to itself takes that line with it. One that shares its line takes only a space.
 */
export function withoutRemoved(nodes: readonly (XmlContentNode | undefined)[]): XmlContentNode[] {
  const result: XmlContentNode[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node !== undefined) {
      result.push(node);
      continue;
    }
    const [before, after] = [result.at(-1), nodes[index + 1]];
    const isLast = index === nodes.length - 1;
    // Dropping the line end after it, and not the one before, leaves the line above as it is in a file with both kinds.
    if (hasLineBreak(before) && hasLineBreak(after) && after.value === `\n${indentAfter(before)}`) index++;
    else if (hasLineBreak(before) && (isLast || hasLineBreak(after))) {
      result.pop();
      const rest = before.value.slice(0, before.value.lastIndexOf('\n'));
      if (rest !== '') result.push(textNode(rest));
      if (!hasLineBreak(after) || after.value.startsWith('\n')) continue;
      result.push(textNode(after.value.slice(after.value.indexOf('\n'))));
      index++;
    } else if (isSpaces(before) && (isLast || after?.type === 'text')) result.pop();
    else if (isSpaces(after) && (before === undefined || hasLineBreak(before))) index++;
  }
  return result;
}
