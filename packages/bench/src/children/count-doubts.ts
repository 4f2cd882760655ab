// Prints the share of a file's records that the short way leaves to the ordinary reader.
import { createReadStream } from 'node:fs';
import { loadShortWay } from '../short-way';

const [file, each] = process.argv.slice(2) as [string, string];
let [short, ordinary] = [0, 0];
void loadShortWay()
  .transcodeRecords(
    createReadStream(file),
    { each },
    {
      lines: async (bytes) => void (short += bytes.filter((byte) => byte === 0x0a).length),
      values: async (records) => void (ordinary += records.length),
    },
  )
  .then(() => console.error(`${((100 * ordinary) / (short + ordinary)).toFixed(2)}%`));
