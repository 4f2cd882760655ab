/** The options of `fromXml` that a schema is read with. Those that shape a value are missing, since the schema does that. */
export const READ_OPTIONS = [
  'maxDepth',
  'trim',
  'namespaces',
  'xmlns',
  'entities',
  'doctypeEntities',
  'maxEntityExpansion',
  'textOnly',
  'raw',
] as const;
