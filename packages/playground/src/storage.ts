import type { PaneName } from './protocol';
import type { FormValues } from './settings';
import type { PageState } from './state';

export interface SavedWork {
  state: PageState;
  texts: Record<PaneName, string>;
  form: FormValues;
}

const KEY = 'bixml-playground-1';

/** A tab finds its own work after a reload, and a new tab finds the work that was left last. */
const STORES = ['sessionStorage', 'localStorage'] as const;

/** Returns whether the work is safe. A browser may forbid storing, or have no room for a large document. */
export function saveWork(work: SavedWork): boolean {
  try {
    // Earlier work must not come back in the place of work that did not fit.
    for (const store of STORES) window[store].removeItem(KEY);
    const text = JSON.stringify(work);
    for (const store of STORES) window[store].setItem(KEY, text);
    return true;
  } catch {
    return false;
  }
}

export function loadWork(): SavedWork | undefined {
  try {
    const text = STORES.map((store) => window[store].getItem(KEY)).find(Boolean);
    return text ? (JSON.parse(text) as SavedWork) : undefined;
  } catch {
    return undefined;
  }
}
