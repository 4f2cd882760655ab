import { listFixtures } from '@bixml/fixtures';
import { toXml } from '@bixml/to-xml';
import { fromXml } from 'bixml';
import { expectWellFormed } from '../../../test/support/outcomes';

test.each(listFixtures())('the expected value of $name is written so that it reads back', ({ expected }) => {
  for (const indent of [0, 2]) {
    const xml = toXml(expected.withAttributes, { indent });
    expectWellFormed(xml);
    expect(fromXml(xml)).toEqual(expected.withAttributes);
  }
  expect(fromXml(toXml(expected.withoutAttributes), { trim: false })).toEqual(expected.withoutAttributes);
});
