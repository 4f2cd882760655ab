import { buildSync } from 'esbuild';
import { ROOT } from './project';

/** These exports of a built package as one minified script, which sets the global `bixml`. A Node import would fail. */
export function bundleForBrowser(names, from = 'bixml') {
  const stdin = { contents: `export { ${names} } from '${from}';`, resolveDir: ROOT };
  // The empty tsconfig keeps the project's paths from leading to the source.
  return buildSync({ stdin, tsconfigRaw: {}, bundle: true, minify: true, globalName: 'bixml', write: false })
    .outputFiles[0].text;
}
