// The page's state, and how each action changes it. The texts and the options are in their editors and their form.
import type { ConversionResult, Mode, OriginalXml, PaneName, Side } from './protocol';

export interface PageState {
  /** The side that is converted. It is never written to. */
  source: Side;
  /** The texts that hold work of the user's. An example or a result does not, and may be replaced without asking. */
  own: Record<PaneName, boolean>;
  /** The XML that the JSON was read from. Edits of the JSON are written onto it. */
  original: OriginalXml | undefined;
  /** What the JSON is. Just after another mode is chosen, a JSON source is still in the earlier one. */
  jsonMode: Mode;
  /** Whether the XML holds all that the JSON says, so that the JSON can be made again from it. */
  isJsonCarriedOver: boolean;
}

export function initialState(): PageState {
  const own = { xml: false, json: false, xsd: false };
  return { source: 'xml', own, original: undefined, jsonMode: 'value', isJsonCarriedOver: false };
}

export function targetOf({ source }: PageState): Side {
  return source === 'xml' ? 'json' : 'xml';
}

export function turnTo(state: PageState, source: Side, mode: Mode): void {
  if (source === state.source) return;
  if (source === 'xml') {
    if (state.isJsonCarriedOver) state.own = { ...state.own, xml: state.own.xml || state.own.json, json: false };
    state.original = undefined;
  }
  Object.assign(state, { source, jsonMode: mode, isJsonCarriedOver: false });
}

/** A text has been edited, or replaced at the user's wish. That makes its side the source. */
export function takeText(state: PageState, pane: PaneName, isOwn: boolean, mode: Mode): void {
  if (pane !== 'xsd') turnTo(state, pane, mode);
  if (pane === 'xml') state.original = undefined;
  if (pane === 'json') state.isJsonCarriedOver = false;
  state.own[pane] = isOwn;
}

/**
 * Choosing a mode while the JSON is the source can mean "this is what my JSON is" or "show this document in that way". It means
 * the first for a JSON that the user has brought and that can be of that kind. Otherwise the JSON stays what it is.
 */
export function chooseMode(state: PageState, mode: Mode, json: string): void {
  const isTree = /"type"\s*:\s*"(root|element)"/.test(json);
  const fitsMode = isTree === (mode === 'tree');
  const wasMistaken = isTree !== (state.jsonMode === 'tree');
  if (json.trim() === '' || (fitsMode && (wasMistaken || state.original === undefined))) state.jsonMode = mode;
}

/** Whether showing this result would cost the user some of their text, so that they must be asked first. */
export function needsConsent(state: PageState, { isUpdate }: ConversionResult): boolean {
  return state.own[targetOf(state)] && (!isUpdate || state.original!.isMended);
}

/** The user lets the target be written anew. */
export function giveUpTarget(state: PageState): void {
  state.own[targetOf(state)] = false;
  state.original = undefined;
}

/** The user lets edits be written onto the mended XML, which is still their own. */
export function acceptRepairs({ original }: PageState): void {
  if (original !== undefined) original.isMended = false;
}

/** The result is now in the target's editor. */
export function takeResult(state: PageState, sourceText: string, { text, isUpdate, repaired }: ConversionResult): void {
  if (state.source === 'xml') {
    state.original = { xml: repaired?.xml ?? sourceText, json: text!, isMended: repaired !== undefined };
    return;
  }
  if (!isUpdate) state.original = undefined;
  state.isJsonCarriedOver = isUpdate === true || state.jsonMode === 'tree';
}
