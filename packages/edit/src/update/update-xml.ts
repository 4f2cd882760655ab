import { BOOLEAN, checkOptions, DEFAULT_DEPTH, describe, formatPath, type Rules, XmlError } from '@bixml/core';
import { type FromXmlOptions, readerSettings } from '@bixml/from-xml';
import { keyRolesOf, repertoireOf, TO_XML_RULES, type ToXmlOptions } from '@bixml/to-xml';
import { readResult } from '../edit-xml';
import { type CharacterTest, NewMarkup } from '../new-markup';
import { checkDocument, EDIT_RULES, type EditXmlOptions } from '../options';
import type { Original } from '../original';
import { Printer } from '../printer';
import { readOriginal } from '../recorder';
import { Habits } from './habits';
import { outlineOfElement } from './outline';
import { Updater } from './updater';
import { outlineOfValue } from './value-outline';

/** Give those that the value was read with. `maxDepth` is 256 by default. */
export interface UpdateXmlOptions
  extends EditXmlOptions, Pick<ToXmlOptions, 'convention'>, Pick<FromXmlOptions, 'trim'> {
  /** The value was read without attributes, so all those of the document stay. Default: `false`. */
  ignoreAttributes?: boolean;
}

export const UPDATE_RULES: Rules<UpdateXmlOptions> = /* @__PURE__ */ Object.assign({}, EDIT_RULES, {
  convention: TO_XML_RULES.convention,
  trim: BOOLEAN,
  ignoreAttributes: BOOLEAN,
});

/**
 * Writes a changed value onto the document that it was read from. Comments, layout and the order between names stay, so a
 * diff shows only the change. The value must be whole, since what it lacks is removed.
 *
 * @example updateXml("<a k='1'><!-- why --><b>x</b></a>", { a: { '@k': 1, b: 'y' } }) // "<a k='1'><!-- why --><b>y</b></a>"
 * @throws XmlError if the document is not well-formed, or the value cannot be written or has another root.
 */
export function updateXml(xml: string, value: unknown, options: UpdateXmlOptions = {}): string {
  checkDocument('updateXml', xml);
  checkOptions('updateXml', options, UPDATE_RULES);
  return updateDocument(xml, value, options);
}

/** `updateXml` for options that have been checked. A caller that knows the file's real encoding gives `hasCharacter`. */
export function updateDocument(
  xml: string,
  value: unknown,
  options: UpdateXmlOptions,
  hasCharacter?: CharacterTest,
): string {
  const { convention, maxDepth, trim = true, ignoreAttributes = false } = options;
  const original = readOriginal(xml, readerSettings(options, DEFAULT_DEPTH));
  const newMarkup = new NewMarkup(original, hasCharacter ?? charactersShownBy(original));
  const { children } = original.tree;
  const root = children.find((node) => node.type === 'element')!;
  const wanted = outlineOfValue(value, { convention, maxDepth }, newMarkup);
  if (wanted.name !== root.name) {
    const reason = `The root of the value is ${describe(wanted.name)}, but that of the document is ${describe(root.name)}`;
    throw new XmlError('BAD_VALUE', reason, { path: formatPath(wanted.path) });
  }
  const habits = new Habits(original);
  const roles = keyRolesOf({ convention });
  const updater = new Updater({ trim, ignoreAttributes }, habits, (name) => roles.mayNameElement(name));
  updater.update(outlineOfElement(root, children[children.indexOf(root) - 1]), wanted);
  const updated = new Printer(original, {
    followsLineEnds: true,
    untouched: updater.untouched,
    newMarkup,
    tagStyles: habits.tagStyles,
  }).document();
  if (updated !== xml) readResult(updated, options);
  return updated;
}

/** An encoding that is not Unicode has at least the characters that its document holds as they are. */
function charactersShownBy({ source, encoding }: Original): CharacterTest | undefined {
  if (repertoireOf({ encoding }) !== 'ascii') return undefined;
  const shown = new Set(source.match(/[^\0-~\ufeff]/gu));
  return (character) => shown.has(character);
}
