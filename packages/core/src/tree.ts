// The lossless tree, in the xast format: https://github.com/syntax-tree/xast

export interface XmlRootNode {
  type: 'root';
  children: (XmlContentNode | XmlDoctypeNode)[];
}

export interface XmlElementNode {
  type: 'element';
  name: string;
  attributes: Record<string, string>;
  children: XmlContentNode[];
}

export interface XmlTextNode {
  type: 'text';
  value: string;
}

export interface XmlCdataNode {
  type: 'cdata';
  value: string;
}

export interface XmlCommentNode {
  type: 'comment';
  value: string;
}

/** A processing instruction. The XML declaration is the one named `xml`. */
export interface XmlInstructionNode {
  type: 'instruction';
  name: string;
  value: string;
}

export interface XmlDoctypeNode {
  type: 'doctype';
  name: string;
  public?: string;
  system?: string;
  /** What stands between the square brackets. */
  internalSubset?: string;
}

export type XmlContentNode = XmlElementNode | XmlTextNode | XmlCdataNode | XmlCommentNode | XmlInstructionNode;

export type XmlNode = XmlRootNode | XmlDoctypeNode | XmlContentNode;
