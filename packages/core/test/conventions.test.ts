import { CONVENTION, resolveConvention } from '@bixml/core';

test.each([
  ['zend', '@children'],
  ['xml2js', '#children'],
  [{ attributesKey: 'a', textKey: 't' }, '#children'],
  [{ attributesKey: 'a', textKey: 't', childrenKey: 'c' }, 'c'],
  [{ attributesKey: 'a', textKey: '#children' }, '##children'],
])('under %j, ordered content is under %j', (convention, key) => {
  expect(CONVENTION.accepts(convention)).toBe(true);
  expect(resolveConvention(convention).childrenKey).toBe(key);
});

test.each(['t', '', 1])('%j cannot be the childrenKey', (childrenKey) => {
  expect(CONVENTION.accepts({ attributesKey: 'a', textKey: 't', childrenKey })).toBe(false);
});
