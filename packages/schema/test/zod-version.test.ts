afterEach(() => jest.resetModules());

test.each([
  [{}, '3 or older'],
  [{ core: { version: { major: 4, minor: 1, patch: 0 } } }, '4.1.0'],
])('an old zod is named when bixml/schema is loaded', (rest, installed) => {
  jest.doMock('zod', () => ({ z: { string: () => ({}), ...rest } }));
  expect(() => jest.requireActual('@bixml/schema')).toThrow(
    `bixml/schema needs zod 4.1.1 or later, but the installed zod is ${installed}.`,
  );
});
