import type { Call } from './protocol';

/** A program for Node that makes this call. */
export function snippetOf({ name, options }: Call): string {
  const rest = Object.keys(options).length === 0 ? '' : `, ${JSON.stringify(options)}`;
  const body =
    name === 'fromXml' || name === 'xmlToTree'
      ? [`const value = ${name}(readFileSync('document.xml')${rest});`, 'console.log(JSON.stringify(value, null, 2));']
      : [
          "const value = JSON.parse(readFileSync('document.json', 'utf8'));",
          '// JSON.parse makes 1.1 of 1.10. To keep such digits, as this page does, give them as strings.',
          `console.log(${name}(value${rest}));`,
        ];
  return ["import { readFileSync } from 'node:fs';", `import { ${name} } from 'bixml';`, '', ...body, ''].join('\n');
}
