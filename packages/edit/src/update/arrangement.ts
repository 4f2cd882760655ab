import type { XmlContentNode, XmlElementNode } from '@bixml/core';
import { isNote, type Note, runsOf } from '../nodes';
import type { Addition } from './new-nodes';
import type { ElementOutline } from './outline';

/** A list of the value, the old elements that it is matched with, and the index among those of each entry's partner. */
export interface MatchedList {
  entries: readonly ElementOutline[];
  olds: readonly ElementOutline[];
  partners: readonly (number | undefined)[];
}

/** What becomes of the place of one old child. */
export interface Slot {
  old: ElementOutline;
  before: Addition[];
  /** An old element that stays or moves here, a new one, or nothing. */
  occupant: XmlElementNode | ElementOutline | undefined;
  after: Addition[];
}

/** What becomes of the children of one element. */
export interface Arrangement {
  /** What goes before all old children. */
  first: Addition[];
  slots: ReadonlyMap<XmlContentNode, Slot>;
}

/** The comments and instructions that the value has, and the document does not have already. */
export function newNotesOf(nodes: readonly XmlContentNode[], oldNodes: readonly XmlContentNode[]): Note[] {
  const notes = nodes.filter(isNote);
  if (notes.length === 0) return notes;
  const keyOf = (note: Note): string => `${note.type === 'instruction' ? note.name : ''} ${note.value.trim()}`;
  const known = new Set(oldNodes.filter(isNote).map(keyOf));
  return notes.filter((note) => !known.has(keyOf(note)));
}

/** Whether each old child stays where it is, and none is added. */
export function staysInPlace(old: ElementOutline, wanted: ElementOutline, lists: readonly MatchedList[]): boolean {
  return (
    old.children.length === wanted.children.length &&
    lists.every(({ entries, olds, partners }) =>
      partners.every((partner, index) => partner === index && olds[index]!.name === entries[index]!.name),
    )
  );
}

/**
 * Decides where each child goes. The entries that have a partner fill the places of those partners, in their new order. A new
 * entry follows the one before it, or else goes before the next. A new name follows the key before it, or goes first.
 */
export function arrangementOf(old: ElementOutline, wanted: ElementOutline, lists: readonly MatchedList[]): Arrangement {
  const first: Addition[] = [];
  const slots = new Map<XmlContentNode, Slot>(
    old.children.map((child) => [child.element, { old: child, before: [], occupant: undefined, after: [] }]),
  );
  const notesBefore = notesBeforeEach(old, wanted);
  let additions = first;
  const addNotes = (entry: ElementOutline | undefined): void =>
    notesBefore.get(entry)?.forEach((note) => additions.push(note));
  for (const { entries, olds, partners } of lists) {
    const taken = new Set(partners);
    const places = olds
      .filter((_, index) => taken.has(index))
      .map((place) => slots.get(place.element)!)
      .reverse();
    additions = places.at(-1)?.before ?? additions;
    entries.forEach((entry, index) => {
      addNotes(entry);
      const partner = olds[partners[index] ?? -1];
      if (partner === undefined) return void additions.push(entry);
      const slot = places.pop()!;
      slot.occupant = partner.name === entry.name ? partner.element : entry;
      additions = slot.after;
    });
  }
  addNotes(undefined);
  return { first, slots };
}

/** The new notes by the child that follows them. Those after the last child are under `undefined`. */
function notesBeforeEach(old: ElementOutline, wanted: ElementOutline): Map<ElementOutline | undefined, Note[]> {
  const newNotes = new Set(newNotesOf(wanted.element.children, old.element.children));
  const runs = newNotes.size === 0 ? [] : runsOf(wanted.element.children);
  return new Map(
    runs.map((run, index) => [wanted.children[index], run.filter(isNote).filter((note) => newNotes.has(note))]),
  );
}
