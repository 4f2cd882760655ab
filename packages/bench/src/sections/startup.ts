import { writeFileSync } from 'node:fs';
import { fromXml } from 'bixml';
import { generate } from '../documents';
import { COMMAND, median, runNode } from '../measure';
import { load } from '../peers';
import { withScratch } from '../scratch';
import { milliseconds, printTable, times } from '../table';

const RUNS = 31;

export function startup(): void {
  withScratch((pathOf) => {
    const { xml } = generate('SOAP');
    writeFileSync(pathOf('small.xml'), xml);
    writeFileSync(pathOf('small.json'), JSON.stringify(fromXml(xml)));
    const loading = (name: string): string[] => ['-e', `require(${JSON.stringify(load.resolve(name))})`];
    const calls = Object.entries({
      'node -e 0': ['-e', '0'],
      "require('bixml')": loading('bixml'),
      "require('fast-xml-parser')": loading('fast-xml-parser'),
      'bixml small.xml': [COMMAND, pathOf('small.xml')],
      'bixml small.json': [COMMAND, pathOf('small.json')],
      'bixml small.xml --indent 0': [COMMAND, pathOf('small.xml'), '--indent', '0'],
    });
    const runs = Array.from({ length: RUNS }, () => calls.map(([, call]) => runNode(call).seconds * 1000));
    const medians = calls.map((_, index) => median(runs.map((run) => run[index]!)));
    const rows = calls.map(([name], index) => [
      name,
      milliseconds(medians[index]!),
      times(medians[index]! / medians[0]!),
    ]);
    printTable('Start-up', ['process', 'time', 'against node -e 0'], rows);
  });
}
