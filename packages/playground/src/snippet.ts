import { pickOptions } from '@bixml/core';
import type { Plan, Side } from './protocol';

const ENTRY_POINTS = {
  'node:fs': ['readFileSync'],
  bixml: ['decodeXmlBytes', 'fromXml', 'toXml', 'treeToXml', 'xmlToTree'],
  'bixml/repair': ['repairXml'],
  'bixml/xsd': ['xsdCodec'],
};

/** A program for Node that makes the page's conversion. Its files have the names that the page gives to downloads. */
export function snippetOf(plan: Plan, source: Side): string {
  const used = new Set<string>();
  const call: Call = (name, argument, options = {}) => {
    used.add(name);
    const literal = JSON.stringify(options);
    return `${name}(${argument}${literal === '{}' ? '' : `, ${literal}`})`;
  };
  const body = source === 'xml' ? readingLines(plan, call) : writingLines(plan, call);
  const imports = Object.entries(ENTRY_POINTS).flatMap(([entryPoint, names]) => {
    const imported = names.filter((name) => used.has(name));
    return imported.length === 0 ? [] : `import { ${imported.join(', ')} } from '${entryPoint}';`;
  });
  return [...imports, '', ...body, ''].join('\n');
}

/** Writes the call of a function, and notes that the function must be imported. */
type Call = (name: string, argument: string, options?: object) => string;

function readingLines(plan: Plan, call: Call): string[] {
  const value =
    plan.mode === 'xsd' ? 'codec.decode(xml)' : call(plan.mode === 'tree' ? 'xmlToTree' : 'fromXml', 'xml', plan.read);
  return [
    ...codecLines(plan, plan.read, call),
    ...inputLines(plan, call),
    `const value = ${value};`,
    'console.log(JSON.stringify(value, null, 2));',
  ];
}

function inputLines({ mode, repair, encoding, read }: Plan, call: Call): string[] {
  const bytes = call('readFileSync', "'document.xml'");
  if (repair) {
    return [
      `const { xml, repairs } = ${call('repairXml', bytes, { encoding, ...pickOptions(read, ['maxDepth']) })};`,
      'for (const repair of repairs) console.error(repair);',
    ];
  }
  // The other readers take bytes, but a codec takes only text.
  const needsText = mode === 'xsd' || encoding !== undefined;
  return [`const xml = ${needsText ? call('decodeXmlBytes', bytes, { encoding }) : bytes};`];
}

function writingLines(plan: Plan, call: Call): string[] {
  const xml =
    plan.mode === 'xsd'
      ? 'codec.encode(value)'
      : call(plan.mode === 'tree' ? 'treeToXml' : 'toXml', 'value', plan.write);
  return [
    ...codecLines(plan, plan.write, call),
    `const value = JSON.parse(${call('readFileSync', "'document.json', 'utf8'")});`,
    '// JSON.parse makes 1.1 of 1.10. To keep such digits, as this page does, give them as strings.',
    `console.log(${xml});`,
  ];
}

function codecLines({ mode }: Plan, options: object, call: Call): string[] {
  return mode === 'xsd' ? [`const codec = ${call('xsdCodec', call('readFileSync', "'document.xsd'"), options)};`] : [];
}
