import type { Options, OptionsV2 } from './options';

const OF_BOTH_VERSIONS = {
  strict: true,
  async: false,
  xmlns: false,
  emptyTag: '',
  normalizeTags: false,
  ignoreAttrs: false,
  mergeAttrs: false,
  explicitCharkey: false,
  explicitChildren: false,
  charsAsChildren: false,
  includeWhiteChars: false,
  // The types do not allow `null`, but it is what programs find here.
  ...({
    validator: null,
    tagNameProcessors: null,
    attrNameProcessors: null,
    valueProcessors: null,
    attrValueProcessors: null,
  } as object),
};

/** Each new parser and builder starts from `defaults['0.2']`. Pass `defaults['0.1']` for the shape that xml2js 0.1 gave. */
export const defaults: { '0.1': Options; '0.2': OptionsV2 } = {
  '0.1': {
    ...OF_BOTH_VERSIONS,
    attrkey: '@',
    charkey: '#',
    childkey: '@@',
    explicitRoot: false,
    explicitArray: false,
    trim: true,
    normalize: true,
  },
  '0.2': {
    ...OF_BOTH_VERSIONS,
    attrkey: '$',
    charkey: '_',
    childkey: '$$',
    explicitRoot: true,
    explicitArray: true,
    trim: false,
    normalize: false,
    preserveChildrenOrder: false,
    chunkSize: 10_000,
    rootName: 'root',
    headless: false,
    xmldec: { version: '1.0', encoding: 'UTF-8', standalone: true },
    doctype: null,
    renderOpts: { pretty: true, indent: '  ', newline: '\n' },
    cdata: false,
  },
};
