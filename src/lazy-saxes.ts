/** Stands for saxes in the CommonJS files of the build, and loads it on first use. */
export function SaxesParser(options: object): object {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- A bundler can still follow a plain `require`.
  const saxes = require('saxes') as { SaxesParser: new (options: object) => object };
  return new saxes.SaxesParser(options);
}
