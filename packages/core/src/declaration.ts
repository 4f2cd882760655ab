export interface Declaration {
  version: string;
  encoding: string | undefined;
  standalone: boolean | undefined;
  /** The pseudo-attributes, as written. */
  content: string;
  /** The index after `?>`. */
  end: number;
}

const SPACE = '[ \\t\\r\\n]';
const EQUALS = `${SPACE}*=${SPACE}*`;

/**
 * This pattern matches as much of a declaration as is right, which tells where a wrong one goes wrong. So a match alone
 * is not enough: the declaration is whole only if the last group, `?>`, has matched too.
 */
const XML_DECL = /* @__PURE__ */ new RegExp(
  `<\\?xml(?:${SPACE}+(version${EQUALS}(["'])(1\\.[0-9]+)\\2` +
    `(?:${SPACE}+encoding${EQUALS}(["'])([A-Za-z][\\w.-]*)\\4)?` +
    `(?:${SPACE}+standalone${EQUALS}(["'])(yes|no)\\6)?${SPACE}*)(\\?>)?|${SPACE}*)`,
  'y',
);

/** The well-formed [XMLDecl](https://www.w3.org/TR/xml/#NT-XMLDecl) at `start`, if there is one. */
export function readDeclaration(text: string, start: number): Declaration | undefined {
  XML_DECL.lastIndex = start;
  const match = XML_DECL.exec(text);
  if (match?.[8] === undefined) return undefined;
  const standalone = match[7] === undefined ? undefined : match[7] === 'yes';
  return { version: match[3]!, encoding: match[5], standalone, content: match[1]!, end: XML_DECL.lastIndex };
}

/** The index of the first part that is wrong, in text that starts with an ill-formed declaration. */
export function findDeclarationFault(text: string): number {
  XML_DECL.lastIndex = 0;
  return XML_DECL.exec(text)?.[0].length ?? 0;
}
