import { fromXml, xmlToTree } from '@bixml/from-xml';
import { repairXml } from '@bixml/repair';
import fc from 'fast-check';
import { chunkSizes, cut, joined, runs } from '../../../test/support/generators';
import { errorOf, outcomeOf } from '../../../test/support/outcomes';
import { kindsOf, streamOutcome, wholeOutcome } from './support';

describe('neverNested', () => {
  const neverNested = ['i'];

  test.each([
    ['<r><i>1<i>2</i></r>', '<r><i>1</i><i>2</i></r>', 'tag'],
    ['<r><i><n>1<i a="1" b="2"/></r>', '<r><i><n>1</n></i><i a="1" b="2"/></r>', 'tag'],
    ['<r><i>1<i>2</i></i></r>', '<r><i>1</i><i>2</i></r>', 'tag tag'],
    ['<r><i><n><n/></n></i><i/></r>', '<r><i><n><n/></n></i><i/></r>', ''],
  ])('%s', async (input, xml, kinds) => {
    const result = repairXml(input, { neverNested });
    expect([result.xml, kindsOf(result.repairs)]).toEqual([xml, kinds]);
    expect(await streamOutcome([...input], { neverNested })).toEqual({ xml, repairs: result.repairs });
  });

  test('closes a root only where there may be several', () => {
    expect(repairXml('<i>1<i>2</i>', { neverNested, multipleRoots: true }).xml).toBe('<i>1</i><i>2</i>');
    expect(errorOf(() => repairXml('<i>1<i>2</i>', { neverNested })).option).toBe('multipleRoots');
  });

  test.each([
    ['<r><i>1<i>2</i></r>', true],
    ['<r><i><n>1<i/><end/></r>', true],
    ['<r><i>1<i>2</i>', true],
    ['<r><i><i/></i><i>2</r>', false],
    ['<r><i><n/></r>', false],
  ])('whether the repair of %s names it is %s', (input, isNamed) => {
    expect(repairXml(input).repairs[0].message.includes('neverNested')).toBe(isNamed);
  });

  test('is named where many open records make a document too deep, and then helps', () => {
    const input = `<r>${'<i>1'.repeat(300)}</r>`;
    expect(errorOf(() => repairXml(input)).reason).toMatch(/nest more than 256.*One <i> holds another.*neverNested/);
    expect(fromXml(repairXml(input, { neverNested }).xml)).toEqual({ r: { i: Array(300).fill('1') } });
  });

  test('takes names, and no patterns', () => {
    expect(errorOf(() => repairXml('<r/>', { neverNested: ['r/i'] })).code).toBe('BAD_OPTION');
  });
});

describe('a broken DOCTYPE', () => {
  const SOUND = '<!ENTITY u "kg">';

  test.each([
    [`[<!ATTLIST v a CDATA #IMPLIED\n${SOUND}]>`, 'markup'],
    [`[${SOUND}<!ATTLIST v a CDATA #IMPLIED\n]>`, 'markup'],
    [`[${SOUND}>\n device CDATA #IMPLIED\n<!ELEMENT v EMPTY>\n>\n]>`, 'markup markup'],
    [`[<!ATTLIST v a CDATA "x>${SOUND}]>`, 'markup'],
    [`[<!ENTITY e "x>${SOUND}]>`, 'markup'],
    [`[${SOUND}<!ENTITY e "x>]>`, 'markup'],
    [`[<!ENTITY e "<b>R&D</b>">${SOUND}]>`, 'markup'],
    [`[<!ENTITY e "<b>x</b>"\n${SOUND}]>`, 'markup'],
    [`[<!-- it's -- odd -->it's${SOUND}]>`, 'markup markup'],
    [`[${SOUND}\n`, 'markup'],
    [`[${SOUND}]\n`, 'markup'],
    [`[${SOUND}<!ELEMENT v\n`, 'markup markup'],
    [`PUBLIC "only" [${SOUND}]>`, 'markup'],
    [`[<!ENTITY u "k\x01g">]>`, 'character'],
  ])('%j keeps its sound declarations', (rest, kinds) => {
    const { xml, repairs } = repairXml(`<!DOCTYPE h ${rest}<h><v>&u;</v></h>`);
    expect([fromXml(xml), kindsOf(repairs)]).toEqual([{ h: { v: 'kg' } }, kinds]);
  });

  test.each(['<!DOCTYPE h SYSTEM "h.dtd>', '<!DOCTYPE h SYSTEM "h.dtd"\n', '<!DOCTYPE>'])('%j', (doctype) => {
    expect(fromXml(repairXml(`${doctype}<h>x</h>`).xml)).toEqual({ h: 'x' });
  });

  test('a fault in the entities of a mended one is placed at its start', () => {
    const error = errorOf(() => repairXml(`\n<!DOCTYPE h [>${SOUND}]><h/>`, { doctypeEntities: false }));
    expect([error.code, error.line, error.column]).toEqual(['BAD_ENTITY', 2, 1]);
  });

  test('changes only if the reader refuses it, into one that it accepts, however it is cut', async () => {
    const parts = [
      SOUND,
      '<!ENTITY % p "<!ELEMENT a ANY>">',
      '%p;',
      '<!ATTLIST a b CDATA "]>">',
      '<!NOTATION n PUBLIC "p" "<">',
      '<!--]>-->',
      '<?p ]>?>',
      ' ',
    ];
    const debris = ['<!ENTITY e ', '<!ELEMENT a ', '<!--', ...'<>"\'[]%&'];
    const subset = fc.oneof(joined(parts, 5), joined([...parts, ...debris], 6));
    await fc.assert(
      fc.asyncProperty(subset, chunkSizes, async (content, sizes) => {
        const input = `<?xml version="1.0"?><!DOCTYPE a [${content}]><a b="1"/>`;
        const whole = wholeOutcome(input);
        expect(await streamOutcome(cut(input, sizes))).toEqual(whole);
        expect(whole.xml === input).toBe(outcomeOf(() => xmlToTree(input)).error === undefined);
        if (whole.xml !== undefined) xmlToTree(whole.xml);
      }),
      runs(500),
    );
  });
});

describe('an element after the root is dropped up to its own end tag', () => {
  test('so a root inside it is no second root, however its name nests', () => {
    expect(repairXml('<r>1</r><d><d></d><d/><r>2</r></d>').xml).toBe('<r>1</r>');
  });

  test.each(['<d><d></d></d><r>2</r>', '<d><d></d><r>2</r>'])('and one in %s is', (rest) => {
    expect(errorOf(() => repairXml(`<r>1</r>${rest}`)).option).toBe('multipleRoots');
  });
});
