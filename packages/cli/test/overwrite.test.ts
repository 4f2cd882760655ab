import fs from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../../../test/support/project';
import { overwrite } from '../src/output/overwrite';

/** Overwrites "old" on a disk that takes one byte at a time, and has room for a file of this size. */
function overwriteWithRoom(room) {
  const folder = folderWith({ draft: 'new content', target: 'old' });
  const source = fs.openSync(join(folder, 'draft'), 'r');
  const { writeSync } = fs;
  const disk = jest.spyOn(fs, 'writeSync').mockImplementation((descriptor, bytes, offset, _length, position) => {
    if (position >= room) throw new Error('The disk is full');
    return writeSync(descriptor, bytes, offset, 1, position);
  });
  let failure;
  try {
    overwrite(join(folder, 'target'), source);
  } catch (error) {
    failure = error.message;
  }
  disk.mockRestore();
  fs.closeSync(source);
  return [fs.readFileSync(join(folder, 'target'), 'utf8'), failure];
}

test('writes that are cut short are taken up again', () => {
  expect(overwriteWithRoom(11)).toEqual(['new content', undefined]);
});

test('a full disk leaves the old content whole', () => {
  expect(overwriteWithRoom(10)).toEqual(['old', 'The disk is full']);
});
