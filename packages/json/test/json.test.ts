import { encodeJson, Json } from '@bixml/json';
import fc from 'fast-check';
import { damage, runs } from '../../../test/support/generators';
import { errorOf, nestedValue, outcomeOf } from '../../../test/support/outcomes';

test('encode, decode and prettyPrint agree with JSON', () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.constantFrom('\t', 2, 0), (value, indent) => {
      const json = JSON.stringify(value);
      expect(Json.encode(value)).toBe(json);
      expect(Json.decode(json)).toEqual(JSON.parse(json));
      expect(Json.prettyPrint(json, { indent })).toBe(JSON.stringify(value, undefined, indent));
    }),
    runs(300),
  );
});

test('prettyPrint refuses exactly what JSON.parse refuses', () => {
  fc.assert(
    fc.property(fc.json(), damage, (json, change) => {
      const { error } = outcomeOf(() => Json.prettyPrint(change(json)));
      if (error === undefined) expect(() => JSON.parse(change(json))).not.toThrow();
      else expect(() => JSON.parse(change(json))).toThrow();
    }),
    runs(500),
  );
});

test('prettyPrint keeps digits, and indents by a tab', () => {
  expect(Json.prettyPrint('[12345678901234567890,1.10]')).toBe('[\n\t12345678901234567890,\n\t1.10\n]');
});

test('decode says where', () => {
  expect(errorOf(() => Json.decode('{\n"a": }'))).toMatchObject({ code: 'MALFORMED', line: 2, column: 6 });
});

test('encode takes toJson(), maps, sets and bigints', () => {
  expect(Json.encode([{ toJson: () => '{"own":1}' }, new Map([['a', new Set([1n])]])])).toBe('[{"own":1},{"a":[1]}]');
  expect(errorOf(() => Json.encode({ a: { toJson: () => '1,"b":2' } }))).toMatchObject({
    code: 'BAD_VALUE',
    path: '/a',
  });
  expect(errorOf(() => Json.encode([NaN])).code).toBe('BAD_VALUE');
});

test('an Expr is unquoted only when asked, and a string that looks like one never', () => {
  const value = [new Json.Expr('f()'), 'new Zend_Json_Expr("f()")'];
  expect(Json.encode(value)).toBe('["f()","new Zend_Json_Expr(\\"f()\\")"]');
  expect(Json.encode(value, false, { enableJsonExprFinder: true })).toBe('[f(),"new Zend_Json_Expr(\\"f()\\")"]');
});

test('a cycle throws unless it is silenced, and depth has a bound', () => {
  const value = {};
  value.self = value;
  expect(errorOf(() => Json.encode(value))).toMatchObject({
    code: 'CYCLE',
    message: expect.stringContaining('pass cycleCheck and'),
  });
  expect(Json.encode(value, true, { silenceCyclicalExceptions: true })).toBe('{"self":"* RECURSION (Object) *"}');
  expect(errorOf(() => Json.encode(nestedValue(100_000, (inner) => [inner]))).code).toBe('TOO_DEEP');
});

test('two copies of the library share Expr and the depth setting', () => {
  let other;
  jest.isolateModules(() => (other = jest.requireActual('@bixml/json').Json));
  expect(other).not.toBe(Json);
  expect(Json.encode([new other.Expr('f()')], false, { enableJsonExprFinder: true })).toBe('[f()]');
  const before = Json.maxRecursionDepthAllowed;
  other.maxRecursionDepthAllowed = 0;
  const { error } = outcomeOf(() => Json.fromXml('<a><b/></a>'));
  other.maxRecursionDepthAllowed = before;
  expect(error.code).toBe('TOO_DEEP');
});

test('a replacer hides a field wherever it stands, sees dates as they are, and can break a cycle', () => {
  const replacer = (key, value) =>
    key === 'secret' ? undefined : key === 'self' ? 'up' : value instanceof Date ? value.getTime() : value;
  const value = {
    secret: 1,
    list: [new Map([['secret', 1]]), { toJSON: () => ({ secret: 1, at: new Date(5) }) }],
    own: [{ toJson: () => '{"secret":1,"a":2}' }, { toJson: () => '[1.10]' }],
  };
  value.self = value;
  expect(encodeJson(value, { replacer })).toBe('{"list":[{},{"at":5}],"own":[{"a":2},[1.10]],"self":"up"}');
});
