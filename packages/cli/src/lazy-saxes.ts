import { createRequire } from 'node:module';

/** Stands for saxes in the command's build. Most documents never leave the scanner, and start sooner without it. */
export function SaxesParser(options: object): object {
  const saxes = createRequire(__filename)('saxes') as { SaxesParser: new (options: object) => object };
  return new saxes.SaxesParser(options);
}
