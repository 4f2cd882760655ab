import { pickOptions, XmlError } from '@bixml/core';
import { decodeXmlBytes, fromXml, type FromXmlOptions, xmlToTree } from '@bixml/from-xml';
import { parseJsonExactly } from '@bixml/json';
import { SchemaInference } from '@bixml/schema/infer';
import { toXml, treeToXml } from '@bixml/to-xml';
import type { Call, Outcome, Task } from './protocol';

function convert(text: string, call: Call): string {
  switch (call.name) {
    case 'fromXml':
      return JSON.stringify(fromXml(text, call.options), undefined, 2);
    case 'xmlToTree':
      return JSON.stringify(xmlToTree(text, call.options), undefined, 2);
    case 'toXml':
      return toXml(parseJsonExactly(text), call.options);
    case 'treeToXml':
      return treeToXml(parseJsonExactly(text) as { type: string }, call.options);
  }
}

async function perform(task: Task): Promise<string> {
  if (task.kind === 'convert') return convert(task.text, task.call);
  if (task.kind === 'decode') return decodeXmlBytes(task.bytes, { encoding: task.encoding });
  const inference = new SchemaInference(pickOptions(task.call.options as FromXmlOptions, ['trim', 'namespaces']));
  await inference.add(task.xml);
  return inference.print();
}

addEventListener('message', async ({ data, ports: [reply] }: MessageEvent<Task>) => {
  let outcome: Outcome;
  try {
    outcome = { text: await perform(data) };
  } catch (error) {
    outcome = {
      fault: error instanceof XmlError ? pickOptions(error, ['message', 'line', 'column']) : { message: String(error) },
    };
  }
  reply!.postMessage(outcome);
});
