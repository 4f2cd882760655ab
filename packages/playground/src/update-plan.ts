import { pickOptions } from '@bixml/core';
import type { UpdateXmlOptions } from '@bixml/edit';
import type { FromXmlOptions } from '@bixml/from-xml';
import type { Plan } from './protocol';

/** The options of writing that change what a value means, and that `updateXml` does not have. */
const NOT_FOR_UPDATING = ['root', 'raw', 'namespaces', 'nulls'];

/**
 * How a value is given to `updateXml`, for the worker and for the program that the page shows. A value that it would not
 * understand is first written as XML, and then read again with the options `reread`.
 */
export function updatePlanOf({ mode, read, write }: Plan): { update: UpdateXmlOptions; reread?: FromXmlOptions } {
  const update = pickOptions(read, ['maxDepth', 'trim', 'ignoreAttributes']);
  if (mode === 'value' && !NOT_FOR_UPDATING.some((name) => name in write))
    return { update: { ...update, ...pickOptions(write, ['convention']) } };
  return { update, reread: { ordered: true, trim: false, ...pickOptions(read, ['maxDepth']) } };
}

/** What is read again keeps all its white space, so none may be added in writing it. */
export function withoutLayout(plan: Plan): Plan {
  const { indent: _, ...write } = plan.write;
  return { ...plan, write };
}
