import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decodeXmlBytes, fromXml, XmlError } from 'bixml';
import type { GeneratedDocument } from './documents';

/** What one row of a table measures: a file, or all the files of a folder in turn. */
export interface Sample {
  name: string;
  texts: string[];
}

export function sampleOf({ name, xml }: GeneratedDocument): Sample {
  return { name, texts: [xml] };
}

export function isFolder(path: string): boolean {
  return statSync(path).isDirectory();
}

export function filesAt(path: string): string[] {
  return isFolder(path) ? readdirSync(path).map((name) => join(path, name)) : [path];
}

/** A folder that is only called "samples" goes by the name of its parent. */
export function nameOf(path: string): string {
  return basename(basename(path) === 'samples' ? dirname(path) : path);
}

/** Files that `fromXml` refuses are left out, since there is no time to compare. */
export function readSample(path: string): Sample {
  const texts = filesAt(path).flatMap((file) => {
    const xml = unlessRefused(() => decodeXmlBytes(readFileSync(file)));
    return xml !== undefined && unlessRefused(() => fromXml(xml)) ? [xml] : [];
  });
  return { name: nameOf(path), texts };
}

export function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof XmlError) return undefined;
    throw error;
  }
}
