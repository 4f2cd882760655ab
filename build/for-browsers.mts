import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { transformSync } from 'esbuild';
import type { Rolldown } from 'tsdown';
import ts from 'typescript';
import { findInternalProperties } from './internal-properties.mts';

/** In the order of their frequency in code, which gzip rewards. */
const LETTERS = 'etnrisoaculdhfpmgybwvxkjqz';

/**
 * Makes the build for browsers small. `NAME.browser.ts` takes the place of `NAME.ts`, and internal properties get short
 * names, which a user's minifier cannot give them: it does not know which they are.
 */
export function forBrowsers(entries: string[]): Rolldown.Plugin {
  const { options } = ts.parseJsonConfigFileContent({ extends: './tsconfig.base.json' }, ts.sys, resolve());
  const { privateByFile, shared } = findInternalProperties(entries, options);
  // Shared names start with a capital, and private ones with a small letter, so the two never meet.
  const sharedNames = shortNames(shared, LETTERS.toUpperCase());
  return {
    name: 'for-browsers',
    async resolveId(source, importer) {
      const standIn = (await this.resolve(source, importer))?.id.replace(/\.ts$/, '.browser.ts');
      return standIn?.endsWith('.browser.ts') && existsSync(standIn) ? standIn : undefined;
    },
    transform(code, id) {
      if (!id.endsWith('.ts')) return undefined;
      const mangleCache = { ...sharedNames, ...shortNames(privateByFile.get(resolve(id)) ?? [], LETTERS) };
      const mangleProps = new RegExp(`^(${Object.keys(mangleCache).join('|')})$`);
      // An assigned field's name is written once, not twice. But a bundler cannot drop a class that assigns a static one.
      const compilerOptions = { useDefineForClassFields: /\bstatic\b/.test(code) };
      return transformSync(code, { loader: 'ts', tsconfigRaw: { compilerOptions }, mangleProps, mangleCache }).code;
    },
  };
}

/** One letter each, and then a letter with a digit, which no property has that keeps its name. */
function shortNames(names: string[], letters: string): Record<string, string> {
  const shortName = (index: number): string =>
    `${letters[index % letters.length]}${Math.floor(index / letters.length) || ''}`;
  return Object.fromEntries(names.map((name, index) => [name, shortName(index)]));
}
