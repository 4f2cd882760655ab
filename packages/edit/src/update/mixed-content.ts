import type { XmlContentNode } from '@bixml/core';
import { runsOf, textOf } from '../nodes';
import { type MatchedList, newNotesOf } from './arrangement';
import type { NewNodes } from './new-nodes';
import type { ElementOutline } from './outline';

/** Whether `@children` gives all the content, with its white space, and not only the order of the elements. */
export function isMixedContent(old: ElementOutline, wanted: ElementOutline, trim: boolean): boolean {
  // Without trimming, the list would have shown any layout, so an element that has none gets none.
  const hasOnlyLayout =
    !old.hasText && (old.text.includes('\n') ? trim || old.children.length > 0 : trim && old.text === '');
  return wanted.isOrdered && (wanted.text !== '' || !hasOnlyLayout);
}

/** The content that `@children` gives. An old element or run of text that is still there keeps its spelling. */
export function mixedContentOf(
  old: ElementOutline,
  wanted: ElementOutline,
  { olds, partners }: MatchedList,
  newNodes: NewNodes,
): XmlContentNode[] {
  const unusedRuns: (XmlContentNode[] | undefined)[] = runsOf(old.element.children);
  const runs = runsOf(wanted.element.children);
  const oldRunFor = (run: XmlContentNode[], index: number): XmlContentNode[] | undefined => {
    const afterPrevious = index === 0 ? 0 : (partners[index - 1] ?? NaN) + 1;
    const beforeNext = index === partners.length ? olds.length : (partners[index] ?? NaN);
    const places = olds.length === partners.length ? [index, afterPrevious, beforeNext] : [afterPrevious, beforeNext];
    for (const place of places) {
      const oldRun = unusedRuns[place];
      if (oldRun === undefined || textOf(oldRun) !== textOf(run) || newNotesOf(run, oldRun).length > 0) continue;
      unusedRuns[place] = undefined;
      return oldRun;
    }
    return undefined;
  };
  return runs.flatMap((run, index) => {
    const nodes = oldRunFor(run, index) ?? run;
    const [entry, partner] = [wanted.children[index], olds[partners[index] ?? -1]];
    return entry === undefined
      ? nodes
      : [...nodes, partner?.name === entry.name ? partner.element : newNodes.nodeFor(entry)];
  });
}
