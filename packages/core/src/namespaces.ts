import { isName } from './names';
import { recordOf, type Rule } from './options';

/** The namespace that the prefix `xml` always stands for. */
export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

/** The namespace of the declarations themselves, which nothing may declare. */
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

/** Reading and writing take the same maps, so that one can serve both. */
export const NAMESPACE_MAP: Rule = /* @__PURE__ */ recordOf(
  'an object of namespace URIs and their prefixes',
  (_, prefix) => prefix === '' || (isName(prefix) && !/:|^xmlns$/.test(prefix)),
);
