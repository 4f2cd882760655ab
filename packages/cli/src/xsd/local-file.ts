import { statSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The path of the regular file that a reference leads to, if it leads to one on this machine. */
export function localFileAt(reference: string, base: URL): string | undefined {
  try {
    const url = new URL(reference, base);
    // On Windows, a file URL with a host would be fetched from that host.
    if (url.protocol !== 'file:' || (url.host !== '' && url.host !== base.host)) return undefined;
    const path = fileURLToPath(url);
    return statSync(path).isFile() ? relative('', path) : undefined;
  } catch {
    // The reference is no URL, or there is no such file.
    return undefined;
  }
}
