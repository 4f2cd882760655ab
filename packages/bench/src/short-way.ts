import { join } from 'node:path';
import { load } from './peers';

/** The part of the package `transcode` that shows how often it is taken. */
interface ShortWay {
  transcodeDocument(xml: string, options: object): Uint8Array | undefined;
  transcodeRecords(
    chunks: AsyncIterable<Uint8Array>,
    options: { each: string },
    sink: { lines(bytes: Uint8Array): Promise<void>; values(records: unknown[]): Promise<void> },
  ): Promise<void>;
}

/** The package has no entry point, so it is bundled from its source. */
export function loadShortWay(): ShortWay {
  const outfile = join(__dirname, 'transcode.cjs');
  const entryPoints = [join(__dirname, '..', '..', 'transcode', 'src', 'index.ts')];
  (load('esbuild') as typeof import('esbuild')).buildSync({ entryPoints, outfile, bundle: true, platform: 'node' });
  return load(outfile) as ShortWay;
}
