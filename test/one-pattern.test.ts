import { fromXml, fromXmlStream, toXml } from 'bixml';
import { repairXml } from 'bixml/repair';
import { drain } from './support/outcomes';

const XML = '<r><ab>x<i>y</i></ab><a>1</a></r>';

test.each([
  ...['arrays', 'raw', 'textOnly', 'ordered'].map((name) => [name, (given) => fromXml(XML, { [name]: given })]),
  ...['cdata', 'raw'].map((name) => [name, (given) => toXml({ r: { ab: '<i/>' } }, { [name]: given })]),
  ['context', (context) => drain(fromXmlStream(XML, { each: 'a', context }))],
  ['neverNested', (neverNested) => repairXml('<r><ab><a><a/></a><ab/></r>', { neverNested })],
])('the option %s takes one string for a list of one', async (_, run) => {
  expect(await run('ab')).toEqual(await run(['ab']));
  expect(await run('ab')).not.toEqual(await run([]));
});
