import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const BOTH_DIRECTIONS = ['core', 'from-xml', 'to-xml'];

/** Imports point one way: each folder may import only these packages, and only some may use Node. */
const LAYERS = [
  { folder: 'packages/core', packages: [] },
  { folder: 'packages/from-xml', packages: ['core'] },
  { folder: 'packages/to-xml', packages: ['core'] },
  { folder: 'packages/transcode', packages: BOTH_DIRECTIONS },
  { folder: 'packages/json', packages: ['core', 'from-xml', 'transcode'] },
  { folder: 'packages/edit', packages: BOTH_DIRECTIONS },
  { folder: 'packages/schema', packages: BOTH_DIRECTIONS, zod: true },
  { folder: 'packages/http', packages: [...BOTH_DIRECTIONS, 'json'] },
  { folder: 'packages/repair', packages: ['core', 'from-xml'] },
  { folder: 'packages/compat', packages: [...BOTH_DIRECTIONS, 'repair'] },
  { folder: 'packages/xsd', packages: [...BOTH_DIRECTIONS, 'schema/zod-version'], zod: true },
  { folder: 'packages/rpc', packages: [...BOTH_DIRECTIONS, 'json', 'http'] },
  { folder: 'packages/soap', packages: [...BOTH_DIRECTIONS, 'http/internal', 'rpc/internal', 'xsd/engine'] },
  {
    folder: 'packages/cli',
    packages: [...BOTH_DIRECTIONS, 'json', 'transcode', 'edit', 'schema', 'repair', 'xsd', 'soap'],
    node: true,
  },
  { folder: 'packages/playground', packages: [...BOTH_DIRECTIONS, 'json', 'edit', 'schema', 'repair', 'xsd'] },
  { folder: 'fixtures', packages: ['core'], node: true, zod: true },
];

function layerRules({ folder, packages, node, zod }) {
  const patterns = [
    {
      regex: `^(bixml|@bixml/(?!(${packages.join('|')})(/|$)))`,
      message: `${folder} may import only: ${packages.join(', ') || 'nothing'}.`,
    },
    { regex: '^\\.\\./.*/src(/|$)', message: 'Import another package by its name.' },
    ...(node
      ? []
      : [{ regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'This package must run outside Node too.' }]),
    ...(zod ? [] : [{ regex: '^zod', message: "import 'bixml' must not load zod." }]),
  ];
  return {
    files: [`${folder}/src/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': node ? 'off' : ['error', 'Buffer', 'process', 'require'],
    },
  };
}

export default defineConfig(
  { ignores: ['**/dist', '**/coverage', '**/.scratch'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      // XML's rules are about control characters.
      'no-control-regex': 'off',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['**/src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['**/test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  {
    files: ['jest.config.js'],
    languageOptions: { sourceType: 'commonjs', globals: { process: 'readonly' } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  LAYERS.map(layerRules),
);
