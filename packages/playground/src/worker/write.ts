import type { XmlNode } from '@bixml/core';
import { editXml, updateXml } from '@bixml/edit';
import { fromXml } from '@bixml/from-xml';
import { parseJsonExactly } from '@bixml/json';
import { toXml, treeToXml } from '@bixml/to-xml';
import type { ConversionJob, ConversionResult, Plan } from '../protocol';
import { updatePlanOf, withoutLayout } from '../update-plan';
import { findingOf } from './findings';

/** Writes the JSON onto the XML that it was read from. Where that cannot be done, the result is a new document. */
export async function write(given: ConversionJob): Promise<ConversionResult> {
  const job = { ...given, plan: withOneRoot(given) };
  const { original, plan } = job;
  const anew = { ...(await writeAnew(job)), plan };
  if (original === undefined || anew.text === undefined) return anew;
  // A tree of one element is no edit of a whole document.
  if (plan.mode === 'tree' && (parseJsonExactly(job.text) as LooseNode).type !== 'root') return anew;
  try {
    const text = await writeOnto(original.xml, job);
    // Some options leave things out of the JSON, or rename them. Then even the JSON as it was read would change the XML.
    const unedited = await writeOnto(original.xml, { ...job, text: original.json }).catch(() => undefined);
    if (unedited === original.xml) return { ...anew, text, isUpdate: true };
    return {
      ...anew,
      obstacle: { reason: 'In this mode and with these options, the JSON does not hold all of the XML' },
    };
  } catch (error) {
    return { ...anew, obstacle: findingOf(error) };
  }
}

/** A JSON that was read from XML has the root already. */
function withOneRoot({ plan, text }: ConversionJob): Plan {
  const { root, ...others } = plan.write;
  if (root === undefined) return plan;
  const keys = Object.keys(parseJsonExactly(text) ?? {});
  return keys.length === 1 && keys[0] === root ? { ...plan, write: others } : plan;
}

async function writeAnew({ plan, text, xsd }: ConversionJob): Promise<ConversionResult> {
  if (plan.mode === 'xsd') return (await import('./by-schema')).writeBySchema(text, xsd, plan);
  const value = parseJsonExactly(text);
  return {
    text: plan.mode === 'tree' ? treeToXml(value as XmlNode, plan.write) : toXml(value, plan.write),
    faults: [],
  };
}

async function writeOnto(xml: string, job: ConversionJob): Promise<string> {
  const { plan, text } = job;
  if (plan.mode === 'tree') {
    const edited = parseJsonExactly(text) as LooseNode;
    return editXml(xml, (tree) => assign(tree, edited), plan.read);
  }
  const { update, reread } = updatePlanOf(plan);
  if (reread === undefined) return updateXml(xml, parseJsonExactly(text), update);
  const written = await writeAnew({ ...job, plan: withoutLayout(plan) });
  return updateXml(xml, fromXml(written.text ?? '', reread), update);
}

interface LooseNode {
  type: string;
  children?: LooseNode[];
}

/** `editXml` keeps the spelling of the nodes that it knows, so those are changed in place. `snippet.ts` prints this function. */
function assign(node: LooseNode | undefined, edited: LooseNode): LooseNode {
  if (node?.type !== edited.type) return edited;
  const children = edited.children?.map((child, index) => assign(node.children?.[index], child));
  for (const key of Object.keys(node)) Reflect.deleteProperty(node, key);
  return Object.assign(node, edited, children && { children });
}
