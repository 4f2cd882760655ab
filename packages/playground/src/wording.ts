import { describePlace, spell, termsOf } from '@bixml/core';
import type { Finding } from './protocol';
import type { Settings } from './settings';

export function canBeRepaired({ reason }: Finding): boolean {
  return termsOf(reason).some(({ kind }) => kind === 'repair');
}

/** A finding's reason as the page puts it. The advice to repair is left out, since a button offers that. */
export function reasonOf({ reason }: Finding, settings: Settings): string {
  return spell(reason, (term) => {
    if (term.kind === 'repair') return '';
    if (term.kind !== 'option' || settings.offers(term.name)) return undefined;
    if (term.name === 'resolve') return 'this page takes a schema of one file, so a program of your own';
    return `${term.text} (in the library, not on this page)`;
  });
}

/** The reason, and then the line and column or else the path. */
export function messageOf(finding: Finding, settings: Settings): string {
  return reasonOf(finding, settings) + describePlace(finding);
}

/** How many there were, and how many are listed if that is fewer. */
export function countListed(count: number, listed: readonly Finding[], noun: string): string {
  const rest = listed.length < count ? `, and listed the first ${listed.length.toLocaleString('en')}` : '';
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}${rest}`;
}
