// Shows which way the page converts, and keeps a result that is out of date from being taken for the present one.
import { find } from './page';
import type { Side } from './protocol';

/** While the page is `asking`, the target still holds the user's own text. */
type TargetProgress = 'converting' | 'done' | 'asking' | 'failed' | 'empty';

export function showSource(source: Side): void {
  document.body.dataset.source = source;
  find('#direction').textContent = source === 'xml' ? 'XML → JSON' : 'JSON → XML';
  showSection(source, { isStale: false, canBeTaken: true });
}

export function showProgress(target: Side, progress: TargetProgress): void {
  // An offer belongs to the result that it came with.
  find('#notes').inert = progress === 'converting';
  const isStale = progress === 'failed' || progress === 'asking';
  showSection(target, { isStale, canBeTaken: progress === 'done' || progress === 'asking' });
  showSection('code', { isStale: false, canBeTaken: progress !== 'converting' && progress !== 'empty' });
  showSection('schema', { isStale: false, canBeTaken: false });
}

/** With no types, the earlier ones stay in sight. */
export function showTypes(types: string | undefined): void {
  if (types !== undefined) find('#schema pre').textContent = types;
  showSection('schema', { isStale: types === undefined, canBeTaken: types !== undefined });
}

function showSection(id: string, { isStale, canBeTaken }: { isStale: boolean; canBeTaken: boolean }): void {
  const section = find(`#${id}`);
  section.classList.toggle('stale', isStale);
  for (const button of section.querySelectorAll<HTMLButtonElement>('.copy, .download')) button.disabled = !canBeTaken;
}
