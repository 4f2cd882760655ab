import { pickOptions } from '@bixml/core';
import type { ConversionJob, ConversionResult, Plan } from './protocol';
import { updatePlanOf, withoutLayout } from './update-plan';

const ENTRY_POINTS = {
  'node:fs': ['readFileSync'],
  bixml: ['decodeXmlBytes', 'editXml', 'fromXml', 'toXml', 'treeToXml', 'updateXml', 'xmlToTree'],
  'bixml/repair': ['repairXml'],
  'bixml/xsd': ['xsdCodec'],
};

const LENIENT_LINES = [
  'const { value, issues } = codec.decodeLeniently(xml);',
  'for (const issue of issues) console.error(issue);',
];

/** The function of the same name in `worker/write.ts`. */
const ASSIGN = `// A node that is changed in place keeps its spelling.
function assign(node, edited) {
  if (node?.type !== edited.type) return edited;
  const children = edited.children?.map((child, index) => assign(node.children?.[index], child));
  for (const key of Object.keys(node)) delete node[key];
  return Object.assign(node, edited, children && { children });
}`;

/** A program for Node that makes the page's conversion. Its files have the names that the page gives to downloads. */
export function snippetOf(job: ConversionJob, { plan = job.plan, isUpdate = false }: ConversionResult): string {
  const used = new Set<string>();
  const call: CallWriter = (name, argument, options = {}) => {
    used.add(name);
    const literal = JSON.stringify(options);
    return `${name}(${argument}${literal === '{}' ? '' : `, ${literal}`})`;
  };
  const body =
    job.source === 'xml'
      ? readingLines(plan, job.file?.encoding, call)
      : writingLines(isUpdate ? withoutLayout(plan) : plan, isUpdate, call);
  const imports = Object.entries(ENTRY_POINTS).flatMap(([entryPoint, names]) => {
    const imported = names.filter((name) => used.has(name));
    return imported.length === 0 ? [] : `import { ${imported.join(', ')} } from '${entryPoint}';`;
  });
  return [...imports, '', ...body, ''].join('\n');
}

/** Writes the call of a function, and notes that the function must be imported. */
type CallWriter = (name: string, argument: string, options?: object) => string;

function readingLines(plan: Plan, encoding: string | undefined, call: CallWriter): string[] {
  const value =
    plan.mode === 'xsd' ? 'codec.decode(xml)' : call(plan.mode === 'tree' ? 'xmlToTree' : 'fromXml', 'xml', plan.read);
  return [
    ...codecLines(plan, plan.read, call),
    ...inputLines(plan, encoding, call),
    ...(plan.lenient ? LENIENT_LINES : [`const value = ${value};`]),
    `console.log(JSON.stringify(value, null, ${JSON.stringify(plan.indent)}));`,
  ];
}

function inputLines({ mode, repair, read }: Plan, encoding: string | undefined, call: CallWriter): string[] {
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

function writingLines(plan: Plan, isUpdate: boolean, call: CallWriter): string[] {
  return [
    ...codecLines(plan, plan.write, call),
    ...valueLines(plan, call),
    ...(isUpdate ? updatingLines(plan, call) : [`console.log(${writingCall(plan, call)});`]),
  ];
}

function valueLines({ mode }: Plan, call: CallWriter): string[] {
  // A decimal cannot have an exponent, so a schema must be given such a number as a number.
  const keeps = mode === 'xsd' ? '/^"|e/i.test(token)' : `token[0] === '"'`;
  return [
    '// JSON.parse would round a long number and make 1.1 of 1.10, so such numbers are put in quotes first.',
    `const quote = (token) => (${keeps} || String(Number(token)) === token ? token : \`"\${token}"\`);`,
    `const json = ${call('readFileSync', "'document.json', 'utf8'")};`,
    String.raw`const value = JSON.parse(json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, quote));`,
  ];
}

function writingCall({ mode, write }: Plan, call: CallWriter): string {
  return mode === 'xsd' ? 'codec.encode(value)' : call(mode === 'tree' ? 'treeToXml' : 'toXml', 'value', write);
}

function updatingLines(plan: Plan, call: CallWriter): string[] {
  const xml = `const xml = ${call('decodeXmlBytes', call('readFileSync', "'document.xml'"))};`;
  if (plan.mode === 'tree')
    return [xml, ASSIGN, `console.log(${call('editXml', 'xml, (tree) => assign(tree, value)', plan.read)});`];
  const { update, reread } = updatePlanOf(plan);
  const value = reread === undefined ? 'value' : call('fromXml', writingCall(plan, call), reread);
  return [xml, `console.log(${call('updateXml', `xml, ${value}`, update)});`];
}

function codecLines({ mode }: Plan, options: object, call: CallWriter): string[] {
  return mode === 'xsd' ? [`const codec = ${call('xsdCodec', call('readFileSync', "'document.xsd'"), options)};`] : [];
}
