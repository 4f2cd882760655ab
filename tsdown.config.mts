import { resolve } from 'node:path';
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown';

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
  { name: 'json', test: /packages[\\/](json|transcode)[\\/].*(?<!\.d)\.ts$/ },
  { name: 'accessors', test: /packages[\\/]from-xml[\\/]src[\\/]paths[\\/].*(?<!\.d)\.ts$/ },
  { name: 'from-xml', test: /packages[\\/]from-xml[\\/].*(?<!\.d)\.ts$/ },
  { name: 'compat', test: /packages[\\/]compat[\\/]src[\\/]common[\\/].*(?<!\.d)\.ts$/ },
];

/**
 * No bundler drops anything from CommonJS, and there each file costs start-up time. A constant of another file is also read
 * through a getter, which slows hot loops. So all that `require('bixml')` needs is one file.
 */
const COMMONJS_CHUNK = {
  name: 'converters',
  test: /packages[\\/](core|from-xml|to-xml|json|transcode|edit)[\\/]src[\\/](?!decorators).*(?<!\.d)\.ts$/,
};

/** Likewise, what the command's usual conversions need is one file. */
const COMMAND_CHUNK = {
  name: 'common',
  test: /packages[\\/]((core|from-xml|to-xml|json|transcode)[\\/]|cli[\\/]src[\\/](cli|commands[\\/](convert|to-json|to-xml))\.ts$)/,
};

/** Most documents never leave the scanner, so CommonJS loads saxes on first use. An ES module has no way to. */
const LAZY_SAXES: Rolldown.Plugin = {
  name: 'lazy-saxes',
  resolveId: {
    order: 'pre',
    handler: (id, _, { kind }) =>
      id === 'saxes' && kind === 'import-statement' ? resolve('src/lazy-saxes.ts') : undefined,
  },
};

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
      xml2js: 'packages/compat/src/xml2js/index.ts',
      'fast-xml-parser': 'packages/compat/src/fast-xml-parser/index.ts',
    },
    format: ['esm', 'cjs'],
    dts: true,
    inputOptions: (options, format, { cjsDts }) => ({
      ...options,
      preserveEntrySignatures: 'allow-extension',
      plugins: [format === 'cjs' && !cjsDts && LAZY_SAXES, options.plugins],
    }),
    outputOptions: (options, format) => ({
      ...options,
      codeSplitting: { includeDependenciesRecursively: false, groups: format === 'cjs' ? [COMMONJS_CHUNK] : CHUNKS },
    }),
  },
  // The command is CommonJS alone, which Node loads faster.
  {
    ...shared,
    entry: { bin: 'packages/cli/src/bin.ts', errand: 'packages/cli/src/apart/errand.ts' },
    outDir: 'dist/cli',
    format: 'cjs',
    dts: false,
    plugins: [LAZY_SAXES],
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
