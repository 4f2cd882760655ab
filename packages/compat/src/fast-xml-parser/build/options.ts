import { checkLayout, refuseOption } from '../../common/errors';
import {
  type AttributeFilter,
  filterOf,
  KEY_DEFAULTS,
  type KeyOptions,
  refuseIfSet,
  withDefaults,
} from '../shared-options';

export type XmlBuilderOptions = KeyOptions & {
  /** Take no key for an attribute (the default), or leave out none, those with these names, or those that the function picks. */
  ignoreAttributes?: boolean | (RegExp | string)[] | ((name: string, path: string) => boolean);
  /** Put each element on a line of its own. Default: `false`. */
  format?: boolean;
  /** The indentation of one level under `format`. Default: two spaces. */
  indentBy?: string;
  /** Write an empty element as `<a/>`. Default: `false`. */
  suppressEmptyNode?: boolean;
  /** The name of each entry, where the whole value is an array. Default: none. */
  arrayNodeName?: string;
  /** Write an array as one element that holds the content of all its entries. Default: `false`. */
  oneListGroup?: boolean;
  /** Escape text; under `false` it is markup, which must be well-formed. Default: `true`. */
  processEntities?: boolean;
  /** Gives what is written for an element's text. */
  tagValueProcessor?(name: string, value: unknown): unknown;
  /** Gives what is written for an attribute's value. */
  attributeValueProcessor?(name: string, value: unknown): unknown;
  /** Has no effect, since an attribute with no value is ill-formed. */
  suppressBooleanAttributes?: boolean;
  /** Has no effect, since `unpairedTags` is refused. */
  suppressUnpairedNode?: boolean;
};

export type BuildSettings = XmlBuilderOptions &
  typeof KEY_DEFAULTS & { indentBy: string; ignoresAttribute: AttributeFilter | undefined };

const DEFAULTS = { ...KEY_DEFAULTS, ignoreAttributes: true, indentBy: '  ', processEntities: true };

export function buildSettingsOf(
  given: (XmlBuilderOptions & { jPath?: boolean; entities?: unknown }) | undefined,
): BuildSettings {
  const settings = withDefaults(DEFAULTS, given) as BuildSettings;
  refuseIfSet(given, ['unpairedTags', 'stopNodes', 'sanitizeName']);
  if (given?.entities !== undefined) refuseOption('entities', given.entities);
  if (given?.jPath === false) refuseOption('jPath', false);
  if (settings.format) checkLayout('indentBy', settings.indentBy);
  settings.ignoresAttribute = filterOf(settings.ignoreAttributes);
  return settings;
}
