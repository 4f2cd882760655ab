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
  { name: 'core', test: /packages[\\/]core[\\/].*(?<!\.d)\.ts$|lazy-saxes/ },
  { name: 'array-to-xml', test: /packages[\\/]to-xml[\\/]src[\\/]php[\\/].*(?<!\.d)\.ts$/ },
  { name: 'to-xml', test: /packages[\\/]to-xml[\\/]src[\\/](?!decorators|php|index).*(?<!\.d)\.ts$/ },
  { name: 'edit', test: /packages[\\/]edit[\\/].*(?<!\.d)\.ts$/ },
  { name: 'json', test: /packages[\\/](json|transcode)[\\/].*(?<!\.d)\.ts$/ },
  { name: 'accessors', test: /packages[\\/]from-xml[\\/]src[\\/]paths[\\/].*(?<!\.d)\.ts$/ },
  { name: 'from-xml', test: /packages[\\/]from-xml[\\/].*(?<!\.d)\.ts$/ },
  { name: 'repair', test: /packages[\\/]repair[\\/]src[\\/](?!index).*(?<!\.d)\.ts$|character-entities/ },
  { name: 'compat', test: /packages[\\/]compat[\\/]src[\\/]common[\\/].*(?<!\.d)\.ts$/ },
];

/** Each file costs start-up time, and a constant of another file is read through a getter. So the usual conversions are one file. */
const COMMAND_CHUNK = {
  name: 'common',
  test: /packages[\\/]((core|from-xml|to-xml|json|transcode)[\\/]|cli[\\/]src[\\/](cli|commands[\\/](convert|to-json|to-xml))\.ts$)/,
};

/**
 * Most of a start is spent parsing code, and most programs use a part of it. So CommonJS loads saxes, and each export of
 * `bixml`, on first use. An ES module has no way to.
 */
const ON_FIRST_USE: Rolldown.Plugin = {
  name: 'on-first-use',
  resolveId: {
    order: 'pre',
    handler: (id, _, { kind }) =>
      id === 'saxes' && kind === 'import-statement' ? resolve('src/lazy-saxes.ts') : undefined,
  },
  renderChunk(_, { fileName, exports }, __, { chunks }) {
    if (fileName !== 'index.cjs') return undefined;
    const fileOf = (name: string): string =>
      chunks[fileName]!.imports.find((file) => chunks[file]!.exports.includes(name))!;
    const offers = exports.map((name) => `offer('${name}', () => require('./${fileOf(name)}').${name});`);
    return [OFFER, ...offers].join('\n');
  },
};

/** Once an export has been read or set, it is an ordinary property. */
const OFFER = `function offer(name, load) {
  const settle = (value) => Object.defineProperty(exports, name, { value, writable: true })[name];
  Object.defineProperty(exports, name, { enumerable: true, configurable: true, get: () => settle(load()), set: settle });
}`;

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
      soap: 'packages/soap/src/index.ts',
      xml2js: 'packages/compat/src/xml2js/index.ts',
      'fast-xml-parser': 'packages/compat/src/fast-xml-parser/index.ts',
    },
    format: ['esm', 'cjs'],
    dts: true,
    inputOptions: (options, format, { cjsDts }) => ({
      ...options,
      preserveEntrySignatures: 'allow-extension',
      plugins: [format === 'cjs' && !cjsDts && ON_FIRST_USE, options.plugins],
    }),
    outputOptions: (options) => ({
      ...options,
      exports: 'named',
      // A shared chunk is named after one of its files, such as index.ts, and must not take the name of an entry point.
      chunkFileNames: `shared-${options.chunkFileNames}`,
      codeSplitting: { includeDependenciesRecursively: false, groups: CHUNKS },
    }),
  },
  // The command is CommonJS alone, which Node loads faster.
  {
    ...shared,
    entry: { bin: 'packages/cli/src/bin.ts', errand: 'packages/cli/src/apart/errand.ts' },
    outDir: 'dist/cli',
    format: 'cjs',
    dts: false,
    plugins: [ON_FIRST_USE],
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
