const { pathsToModuleNameMapper } = require('ts-jest');
const { compilerOptions } = require('./tsconfig.base.json');

/** @type {import('jest').Config} */
module.exports = {
  testMatch: ['**/test/**/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/dist'],
  moduleNameMapper: {
    ...pathsToModuleNameMapper(compilerOptions.paths, { prefix: '<rootDir>/' }),
    // CI runs some tests on other versions of zod too.
    ...(process.env.ZOD_FOLDER && { '^zod$': process.env.ZOD_FOLDER, '^zod/(.*)': `${process.env.ZOD_FOLDER}/$1` }),
  },
  // These packages are ES modules only, which jest cannot load as they are.
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: 'tsconfig.base.json' }],
    '(character-entities|strnum|anynum).+\\.js$': ['ts-jest', { tsconfig: { allowJs: true, isolatedModules: true } }],
  },
  transformIgnorePatterns: ['node_modules/(?!.*(character-entities|strnum|anynum))'],
  // The playground and the benchmark run outside jest, so their lines cannot be counted.
  collectCoverageFrom: ['packages/*/src/**/*.ts', '!packages/{bench,playground}/**'],
  coverageReporters: ['text-summary'],
  coverageThreshold: { global: { statements: 97, branches: 93, functions: 97, lines: 98 } },
  // Some tests start the built command or the compiler, which is slow on a busy machine.
  testTimeout: 60_000,
};
