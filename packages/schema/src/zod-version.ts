// What the entry points with a zod codec share.
import { asBytes } from '@bixml/core';
import { z } from 'zod';

/**
 * bixml installs beside any zod, so each entry point that uses zod calls this before it does.
 *
 * @throws Error, naming the version that is needed, if the installed zod is too old.
 */
export function checkZodVersion(entryPoint: string): void {
  // Codecs came with zod 4.1.0, and the method that runs them with 4.1.1.
  if (typeof z.string().decode === 'function') return;
  const version = (z as Partial<typeof z>).core?.version;
  const installed = version === undefined ? '3 or older' : `${version.major}.${version.minor}.${version.patch}`;
  throw new Error(
    `${entryPoint} needs zod 4.1.1 or later, but the installed zod is ${installed}. Run "npm install zod@4". The rest of bixml works without it.`,
  );
}

/** The schema of a codec's XML. A file is most often read as bytes, so the issue about those says what to do. */
export function xmlTextSchema(): z.ZodString {
  const advice =
    'Expected the XML as a string, but found bytes; decodeXmlBytes of bixml reads them in their own encoding';
  return z.string({ error: ({ input }) => (asBytes(input) === undefined ? undefined : advice) });
}
