import { resolve } from 'node:path';
import { defineConfig, type UserConfig } from 'tsdown';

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
  { name: 'edit', test: /packages[\\/]edit[\\/].*(?<!\.d)\.ts$/ },
  { name: 'json', test: /packages[\\/]json[\\/].*(?<!\.d)\.ts$/ },
  { name: 'accessors', test: /packages[\\/]from-xml[\\/]src[\\/]paths[\\/].*(?<!\.d)\.ts$/ },
  { name: 'from-xml', test: /packages[\\/]from-xml[\\/].*(?<!\.d)\.ts$/ },
];

/** Each file costs start-up time, so what every conversion needs is one. */
const COMMAND_CHUNK = { name: 'common', test: /packages[\\/]cli[\\/]src[\\/](cli|commands[\\/]convert)\.ts$/ };

export default defineConfig([
  {
    ...shared,
    entry: {
      index: 'src/index.ts',
      schema: 'packages/schema/src/index.ts',
      http: 'packages/http/src/index.ts',
      express: 'packages/http/src/express.ts',
      decorators: 'packages/to-xml/src/decorators/index.ts',
      repair: 'packages/repair/src/index.ts',
      xsd: 'packages/xsd/src/index.ts',
      rpc: 'packages/rpc/src/index.ts',
    },
    format: ['esm', 'cjs'],
    dts: true,
    inputOptions: { preserveEntrySignatures: 'allow-extension' },
    outputOptions: { codeSplitting: { includeDependenciesRecursively: false, groups: CHUNKS } },
  },
  // The command is CommonJS alone, which Node loads faster.
  {
    ...shared,
    entry: { bin: 'packages/cli/src/bin.ts', errand: 'packages/cli/src/apart/errand.ts' },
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
