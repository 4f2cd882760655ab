import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { compile, folderWith } from '../../../test/support/project';

const XML2JS = `
  import xml2js, { Builder, parseString, Parser, processors, type OptionsV2 } from 'bixml/xml2js';
  import * as all from 'bixml/xml2js';
  const options: xml2js.ParserOptions = { valueProcessors: [processors.parseNumbers, (text, name) => name + text] };
  const more: OptionsV2 & all.BuilderOptions = { ...all.defaults['0.2'], headless: true, trim: undefined };
  class Own extends Parser {}
  const parser: xml2js.Parser = new Own(options).on('end', (result) => result.a);
  const same: Parser = parser;
  parseString('<a/>', (error, result) => error?.message ?? result.a.b);
  void same.parseStringPromise('<a>1</a>').then((result) => console.log(new Builder(more).buildObject(result)));`;

// This one is compiled against the peer too, to show that it is a program that was written for it.
const FAST_XML_PARSER = `
  import { XMLBuilder, XMLParser, XMLValidator, type MatcherView, type X2jOptions } from 'bixml/fast-xml-parser';
  import type * as all from 'bixml/fast-xml-parser';
  const text = (path: string | MatcherView) => (typeof path === 'string' ? path : path.toArray().join('.'));
  const options: Partial<X2jOptions> = { isArray: (name, path) => text(path) === 'b', ignoreAttributes: (name) => !name };
  const record: Record<string, unknown> = options;
  const writing: all.XmlBuilderOptions = { format: false, tagValueProcessor: (name, value) => 'a' + value };
  const verdict: true | all.ValidationError = XMLValidator.validate('<a/>', { allowBooleanAttributes: true });
  const mocks: [XMLParser, XMLBuilder] = [{ parse: () => 1, addEntity() {} }, { build: () => '' }];
  const key: Symbol = XMLParser.getMetaDataSymbol();
  console.log(new XMLBuilder(writing).build(new XMLParser(options).parse('<a>1</a>', verdict === true)));`;

test('programs that were written for the peers compile and run, in both module formats', () => {
  const programs = { first: XML2JS, second: FAST_XML_PARSER, peer: FAST_XML_PARSER.replaceAll('bixml/', '') };
  const files = Object.entries(programs).flatMap(([name, code]) =>
    ['m', 'c'].map((kind) => [`${name}.${kind}ts`, code]),
  );
  const cwd = folderWith(Object.fromEntries(files));
  expect(compile(files.map(([name]) => join(cwd, name)))).toBe('');
  for (const [name] of files) {
    const { stdout } = spawnSync(process.execPath, [name.replace(/ts$/, 'js')], { cwd, encoding: 'utf8' });
    expect([name, stdout]).toEqual([name, '<a>a1</a>\n']);
  }
});

test('the drop-ins read any name where Object.prototype is frozen', () => {
  const script = `Object.freeze(Object.prototype);
    const xml = '<a><toString>1</toString></a>';
    require('bixml/xml2js').parseString(xml, (_, value) => console.log(JSON.stringify(value)));
    console.log(JSON.stringify(new (require('bixml/fast-xml-parser').XMLParser)().parse(xml)));`;
  const { stdout } = spawnSync(process.execPath, ['-e', script], { cwd: folderWith(), encoding: 'utf8' });
  expect(stdout).toBe('{"a":{"toString":["1"]}}\n{"a":{"toString":1}}\n');
});
