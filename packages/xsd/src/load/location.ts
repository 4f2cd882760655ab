const ORIGIN = /^[A-Za-z][\w+.-]*:(?:\/\/[^/]*)?/;

/** Where a reference leads from a document's location. Unlike `URL`, it keeps a relative location relative. */
export function joinLocation(base: string | undefined, reference: string): string {
  if (ORIGIN.test(reference)) return reference;
  const origin = ORIGIN.exec(base ?? '')?.[0] ?? '';
  const folders = reference.startsWith('/') ? [] : (base ?? '').slice(origin.length).split('/').slice(0, -1);
  const steps: string[] = [];
  for (const step of [...folders, ...reference.split('/')]) {
    const last = steps.at(-1);
    if (step === '..' && last !== undefined && last !== '..' && last !== '') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return origin + steps.join('/');
}
