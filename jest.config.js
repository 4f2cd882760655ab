const { pathsToModuleNameMapper } = require('ts-jest');
const { compilerOptions } = require('./tsconfig.base.json');

const source = {
  displayName: 'source',
  testMatch: ['**/test/**/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/dist'],
  moduleNameMapper: pathsToModuleNameMapper(compilerOptions.paths, { prefix: '<rootDir>/' }),
  transform: { '\\.ts$': ['ts-jest', { tsconfig: 'tsconfig.base.json' }] },
};

/** It has another tokenizer and renamed properties, so the suites that use only public names run on it too. */
const browserBuild = {
  displayName: 'browser build',
  testMatch: ['**/packages/{from-xml,to-xml,schema,http}/test/*.test.ts', '<rootDir>/test/round-trip.test.ts'],
  testPathIgnorePatterns: ['/(readers|infer|types|servers)\\.test'],
  moduleNameMapper: {
    '^(bixml|@bixml/(from|to)-xml)$': '<rootDir>/dist/browser/index.mjs',
    '^@bixml/(?:to-xml/)?(schema|http|decorators)$': '<rootDir>/dist/browser/$1.mjs',
    ...source.moduleNameMapper,
  },
  transform: { ...source.transform, '\\.mjs$': '<rootDir>/test/support/esm-to-commonjs.mjs' },
};

/** @type {import('jest').Config} */
module.exports = {
  projects: [source, browserBuild],
  // Some tests start the built command or the compiler, which is slow on a busy machine.
  testTimeout: 60_000,
};
