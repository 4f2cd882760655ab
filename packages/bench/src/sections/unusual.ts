import { fromXml } from 'bixml';
import { generate } from '../documents';
import { race } from '../measure';
import { printTable, times } from '../table';

const DOCTYPE = '<!DOCTYPE catalogue [<!ENTITY text "Salt and Stone"><!ENTITY markup "<b>Salt</b> and Stone">]>';

/** Documents that hold something rare, beside the same records without it. */
export async function unusual(): Promise<void> {
  const { xml } = generate('records');
  const declared = xml.replace('<catalogue>', `${DOCTYPE}$&`);
  const documents = Object.entries({
    'one entity': declared.replace('<name>', '$&&text;'),
    'one entity with markup': declared.replace('<name>', '$&&markup;'),
    'an entity in every record': declared.replaceAll('<name>', '$&&text;'),
    'an entity with markup in every record': declared.replaceAll('<name>', '$&&markup;'),
    'an entity from the option in every record': xml.replaceAll('<name>', '$&&given;'),
    'one name of 1,000 characters': xml.replace('<name>', `<${'n'.repeat(1000)}/>$&`),
    'XML 1.1': xml.replace('version="1.0"', 'version="1.1"'),
  });
  // By way of bytes, so that each string is flat.
  const texts = [xml, ...documents.map(([, text]) => Buffer.from(text).toString())];
  const [plain, ...others] = await race(
    texts.map((text) => () => fromXml(text, { entities: { given: 'Salt and Stone' } })),
  );
  const rows = documents.map(([name], index) => [name, times(others[index]! / plain!)]);
  printTable('Rare constructs: time as a multiple of the same records without them', ['document', 'time'], rows);
}
