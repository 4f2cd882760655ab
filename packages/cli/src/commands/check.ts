import { DEPTH_CEILING, formatPath, isNamespaceDeclaration, printable, shorten } from '@bixml/core';
import { type FromXmlOptions, NamespaceScope, type Step, STREAM_RULES, visitElements } from '@bixml/from-xml';
import { asksForXsd } from '../flags';
import { REPAIR_RULE, xmlChunks } from '../io/xml-input';
import type { Job } from '../job';

const MOST_PREFIXES_NOTED = 10;

export async function check(job: Job): Promise<void> {
  if (asksForXsd(job.flags)) return (await import('../xsd/modes')).check(job);
  const options = job.options<FromXmlOptions>('check', { ...STREAM_RULES, ...REPAIR_RULE });
  await job.forEachInput(async (input) => {
    const select = watchPrefixes((reason) => job.note(`${input.name}: ${reason}`));
    await visitElements(xmlChunks(job, input, DEPTH_CEILING), options, { select });
    await job.write(`${printable(input.name)}: well-formed${job.flags.repair ? ' under --repair' : ''}\n`);
  });
}

/** Skips every element. An undeclared prefix is well-formed XML, but a reader that knows namespaces will refuse it. */
function watchPrefixes(note: (reason: string) => void): Step {
  const scope = new NamespaceScope();
  const noted = new Set<string>();

  function checkName(name: string, path: readonly string[]): void {
    const colon = name.indexOf(':');
    if (colon <= 0 || isNamespaceDeclaration(name) || scope.resolveAttribute(name).uri !== undefined) return;
    const prefix = name.slice(0, colon);
    if (noted.has(prefix) || noted.size === MOST_PREFIXES_NOTED) return;
    noted.add(prefix);
    note(`The prefix ${shorten(prefix)} is not declared (at ${formatPath(path)})`);
  }

  return {
    open(element) {
      element.isSkipped = true;
      scope.open(element);
      checkName(element.name, element.path);
      for (const name in element.attributes) checkName(name, element.path);
    },
    close: (element) => scope.close(element),
  };
}
