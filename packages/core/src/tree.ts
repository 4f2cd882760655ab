// The lossless tree, in the xast format: https://github.com/syntax-tree/xast

/** A place in the decoded text. `line` and `column` count from 1, `offset` from 0, and the last two in UTF-16 code units. */
export interface XmlPoint {
  line: number;
  column: number;
  offset?: number;
}

/** Where a node is written, under the option `positions`. `end` is the place after it. */
export interface XmlPosition {
  start: XmlPoint;
  end: XmlPoint;
}

export interface XmlRootNode {
  type: 'root';
  children: (XmlContentNode | XmlDoctypeNode)[];
  position?: XmlPosition;
}

export interface XmlElementNode {
  type: 'element';
  name: string;
  attributes: Record<string, string>;
  children: XmlContentNode[];
  position?: XmlPosition;
}

export interface XmlTextNode {
  type: 'text';
  value: string;
  position?: XmlPosition;
}

export interface XmlCdataNode {
  type: 'cdata';
  value: string;
  position?: XmlPosition;
}

export interface XmlCommentNode {
  type: 'comment';
  value: string;
  position?: XmlPosition;
}

/** A processing instruction. The XML declaration is the one named `xml`. */
export interface XmlInstructionNode {
  type: 'instruction';
  name: string;
  value: string;
  position?: XmlPosition;
}

export interface XmlDoctypeNode {
  type: 'doctype';
  name: string;
  public?: string;
  system?: string;
  /** What stands between the square brackets. */
  internalSubset?: string;
  position?: XmlPosition;
}

export type XmlContentNode = XmlElementNode | XmlTextNode | XmlCdataNode | XmlCommentNode | XmlInstructionNode;

export type XmlNode = XmlRootNode | XmlDoctypeNode | XmlContentNode;
