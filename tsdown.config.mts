import { resolve } from 'node:path';
import { defineConfig, type UserConfig } from 'tsdown';
import { forBrowsers } from './build/for-browsers.mts';

// An installation from git has no workspace links, so the packages are found through `paths` and inlined.
const shared: UserConfig = {
  tsconfig: 'tsconfig.json',
  target: 'es2022',
  fixedExtension: true,
  hash: false,
  logLevel: 'warn',
  checks: { pluginTimings: false },
};

/** A bundler drops a whole chunk that is not used, with what it imports: so `toXml` alone brings no parser. */
const CHUNKS = [
  { name: 'core', test: /packages[\\/]core[\\/].*(?<!\.d)\.ts$/ },
  { name: 'array-to-xml', test: /packages[\\/]to-xml[\\/]src[\\/]php[\\/].*(?<!\.d)\.ts$/ },
  { name: 'to-xml', test: /packages[\\/]to-xml[\\/]src[\\/](?!decorators|php|index).*(?<!\.d)\.ts$/ },
  { name: 'from-xml', test: /packages[\\/]from-xml[\\/].*(?<!\.d)\.ts$/ },
];

/** Each file costs start-up time, so what every conversion needs is one. */
const COMMAND_CHUNK = { name: 'common', test: /packages[\\/]cli[\\/]src[\\/](cli|commands[\\/]convert)\.ts$/ };

/** The entry points that run anywhere. */
const PORTABLE_ENTRIES = {
  index: 'src/index.ts',
  schema: 'packages/schema/src/index.ts',
  http: 'packages/http/src/index.ts',
  decorators: 'packages/to-xml/src/decorators/index.ts',
};

const library: UserConfig = {
  ...shared,
  inputOptions: { preserveEntrySignatures: 'allow-extension' },
  outputOptions: { codeSplitting: { includeDependenciesRecursively: false, groups: CHUNKS } },
};

export default defineConfig([
  {
    ...library,
    entry: { ...PORTABLE_ENTRIES, express: 'packages/http/src/express.ts' },
    format: ['esm', 'cjs'],
    dts: true,
  },
  {
    ...library,
    entry: PORTABLE_ENTRIES,
    outDir: 'dist/browser',
    // Constants are inlined, which a user's bundler may not do. Names and layout stay readable.
    minify: { compress: true, mangle: false, codegen: false },
    format: 'esm',
    dts: false,
    plugins: [forBrowsers(Object.values(PORTABLE_ENTRIES))],
  },
  // The command is CommonJS alone, which Node loads faster.
  {
    ...shared,
    entry: { bin: 'packages/cli/src/bin.ts' },
    outDir: 'dist/cli',
    format: 'cjs',
    dts: false,
    deps: { alwaysBundle: ['saxes'] },
    alias: { saxes: resolve('packages/cli/src/lazy-saxes.ts') },
    inputOptions: { preserveEntrySignatures: 'allow-extension' },
    outputOptions: { codeSplitting: { groups: [COMMAND_CHUNK] } },
  },
  {
    ...shared,
    entry: { index: 'fixtures/src/index.ts' },
    outDir: 'dist/fixtures',
    format: ['esm', 'cjs'],
    dts: true,
    shims: true,
  },
]);
