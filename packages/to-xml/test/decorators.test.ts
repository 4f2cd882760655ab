import { runInThisContext } from 'node:vm';
import { transformSync } from '@babel/core';
import babelDecorators from '@babel/plugin-proposal-decorators';
import { toXml } from '@bixml/to-xml';
import * as decorators from '@bixml/to-xml/decorators';
import ts from 'typescript';
import { errorOf } from '../../../test/support/outcomes';

const typescript = (experimentalDecorators) => (source) =>
  ts.transpileModule(source, { compilerOptions: { target: 'es2022', experimentalDecorators } }).outputText;
const babel = (version) => (source) =>
  transformSync(source, { configFile: false, babelrc: false, plugins: [[babelDecorators, { version }]] }).code;

describe.each([
  ['TypeScript', typescript(false)],
  ['TypeScript with experimentalDecorators', typescript(true)],
  ['Babel 2022-03', babel('2022-03')],
  ['Babel 2023-05', babel('2023-05')],
  ['Babel 2023-11', babel('2023-11')],
])('compiled by %s', (_, compile) => {
  /** Compiles classes, and writes the value that the source returns. */
  function xmlOf(source, options) {
    const script = compile(`(function ({ ${Object.keys(decorators)} }) { ${source} })`);
    return toXml(runInThisContext(script)(decorators), { declaration: false, ...options });
  }

  test.each([
    [
      'attributes, elements and unset fields',
      `@XmlElement('p') @XmlAttribute('v', 1) @XmlAttribute('w', 2) class A {
        @XmlElement() name = '<'; @XmlAttribute() id = 0; @XmlElement('tag') tags = ['x', 'y'];
        @XmlElement() unset; secret = 'x';
      } return new A()`,
      '<p v="1" w="2" id="0"><name>&lt;</name><tag>x</tag><tag>y</tag></p>',
    ],
    [
      'a fixed attribute on the element of a field',
      `class A { @XmlElement() @XmlAttribute('unit', 'kg') weight = [1, 2] } return new A()`,
      '<A><weight unit="kg">1</weight><weight unit="kg">2</weight></A>',
    ],
    [
      'text, CDATA and comments',
      `@XmlComment('c') class A { @XmlText() t = 'x'; @XmlElement() @XmlCData() d = ']]>' } return new A()`,
      '<A><!--c-->x<d><![CDATA[]]]]><![CDATA[>]]></d></A>',
    ],
    [
      'nested instances',
      `@XmlElement('b') class B { @XmlText() t = 1 }
       @XmlElement('a') class A { one = new B(); @XmlElement('c') named = new B(); many = [new B(), new B()]; plain = {} }
       return new A()`,
      '<a><b>1</b><c>1</c><b>1</b><b>1</b></a>',
    ],
    [
      'inheritance, which leaves the parent as it was',
      `@XmlElement('a') class A { @XmlAttribute() id = 1 } @XmlElement('b') class B extends A { @XmlElement() c = 2 }
       return [new B(), new A()]`,
      '<root><b id="1"><c>2</c></b><a id="1"/></root>',
    ],
    [
      'a class with no decorator of its own',
      'class A { @XmlElement() b = 1; @XmlAttribute() accessor c = 2; secret = 3 } return new A()',
      '<A c="2"><b>1</b></A>',
    ],
    [
      'a getter',
      'class A { @XmlElement() get sum() { return 3 } } return { r: { k: new A() } }',
      '<r><k><sum>3</sum></k></r>',
    ],
  ])('%s', (_, source, xml) => {
    expect(xmlOf(source)).toBe(xml);
  });

  test('the options of toXml apply', () => {
    expect(
      xmlOf('class A { @XmlElement() b = null; @XmlElement() c = 1 } return new A()', { indent: 1, nulls: 'omit' }),
    ).toBe('<A>\n <c>1</c>\n</A>');
  });

  test.each([
    ['class A { @XmlElement() self = this } return new A()', 'CYCLE'],
    ['class A { @XmlAttribute() b = {} } return new A()', 'BAD_VALUE'],
    ['@XmlComment("-->") class A {} return new A()', 'BAD_VALUE'],
    ['@XmlText() class A {}', 'BAD_OPTION'],
    ['class A { @XmlElement() method() {} }', 'BAD_OPTION'],
  ])('%s is %s', (source, code) => {
    expect(errorOf(() => xmlOf(source)).code).toBe(code);
  });
});

test('a subclass has the fields of a base that another copy of the library decorated', () => {
  let other;
  jest.isolateModules(() => (other = jest.requireActual('@bixml/to-xml/decorators')));
  class Base {
    id = 1;
  }
  class Book extends Base {
    title = 'T';
  }
  decorators.XmlElement()(Base.prototype, 'id');
  other.XmlElement()(Book.prototype, 'title');
  expect(other.XmlElement).not.toBe(decorators.XmlElement);
  expect(toXml(new Book(), { declaration: false })).toBe('<Book><id>1</id><title>T</title></Book>');
});
