import { writeFileSync } from 'node:fs';
import { fromXml } from 'bixml';
import { generate } from '../documents';
import { COMMAND, median, runNode } from '../measure';
import { load } from '../peers';
import { withScratch } from '../scratch';
import { milliseconds, printTable, times } from '../table';

const RUNS = 61;

export function startup(): void {
  withScratch((pathOf) => {
    const { xml } = generate('SOAP');
    writeFileSync(pathOf('small.xml'), xml);
    writeFileSync(pathOf('small.json'), JSON.stringify(fromXml(xml)));
    const loading = (name: string, call: string): string[] => [
      '-e',
      `const loaded = require(${JSON.stringify(load.resolve(name))}); ${call}('<a k="1"><b>x</b></a>')`,
    ];
    const calls = Object.entries({
      'node -e 0': ['-e', '0'],
      "require('bixml') and fromXml": loading('bixml', 'loaded.fromXml'),
      "require('fast-xml-parser') and parse": loading('fast-xml-parser', 'new loaded.XMLParser().parse'),
      'bixml small.xml': [COMMAND, pathOf('small.xml')],
      'bixml small.json': [COMMAND, pathOf('small.json')],
      'bixml small.xml --indent 0': [COMMAND, pathOf('small.xml'), '--indent', '0'],
    });
    const runs = Array.from({ length: RUNS }, () => calls.map(([, call]) => runNode(call).seconds * 1000));
    const medians = calls.map((_, index) => median(runs.map((run) => run[index]!)));
    const rows = calls.map(([name], index) => [
      name,
      milliseconds(medians[index]!),
      index === 0 ? '' : times((medians[index]! - medians[0]!) / (medians[2]! - medians[0]!)),
    ]);
    printTable('Start-up', ['process', 'time', "beyond node -e 0, against fast-xml-parser's"], rows);
  });
}
