/** A decoded element: its text, an object, or for a name that repeats, a list. `null` comes only from `empty` and `nil`. */
export type XmlValue = string | null | XmlObject | XmlValue[];

export interface XmlObject {
  [key: string]: XmlValue;
}
