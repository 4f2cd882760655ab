import { fromXml, toXml } from 'bixml';
import { XmlAttribute, XmlElement } from 'bixml/decorators';
import { xmlCodec } from 'bixml/schema';
import { XMLParser } from 'fast-xml-parser';
import assert from 'node:assert';
import { z } from 'zod';
import { generate } from '../documents';
import { race, type Work } from '../measure';
import { FXP_OPTIONS } from '../peers';
import { milliseconds, printTable, times } from '../table';

const OBJECT_COUNT = 50_000;

@XmlElement('product')
class Product {
  @XmlAttribute() id: number;
  @XmlElement() name: string;
  @XmlElement() price: number;

  constructor(index: number) {
    this.id = index;
    this.name = `Product ${index}`;
    this.price = index / 4;
  }
}

function catalogueOf(number: z.ZodType<number>): z.ZodType {
  const product = z.object({
    '@id': z.string(),
    '@status': z.enum(['active', 'retired']),
    name: z.string(),
    price: z.object({ '@currency': z.string(), '@text': number }),
    stock: number,
    tag: z.array(z.string()),
    summary: z.string(),
  });
  return z.object({ catalogue: z.object({ product: z.array(product) }) });
}

async function rowOf(name: string, work: Work, rivalName: string, rival: Work): Promise<string[]> {
  assert.deepStrictEqual(work(), rival());
  const [own, other] = await race([work, rival]);
  return [name, milliseconds(own!), rivalName, milliseconds(other!), times(other! / own!)];
}

/** zod's own time is that of checking a value which is typed already. */
async function rowBesideFromXml(xml: string): Promise<string[]> {
  const schema = catalogueOf(z.number());
  const codec = xmlCodec(schema);
  const value = codec.decode(xml);
  const [whole, checking, plain] = await race([() => codec.decode(xml), () => schema.parse(value), () => fromXml(xml)]);
  const own = whole! - checking!;
  return ["codec.decode, less zod's own time", milliseconds(own), 'fromXml', milliseconds(plain!), times(plain! / own)];
}

export async function typed(): Promise<void> {
  const { xml } = generate('records');
  const codec = xmlCodec(catalogueOf(z.number()));
  const coercing = catalogueOf(z.coerce.number());
  const parser = new XMLParser({ ...FXP_OPTIONS, attributeNamePrefix: '@', textNodeName: '@text' });
  const instances = Array.from({ length: OBJECT_COUNT }, (_, index) => new Product(index));
  const plain = instances.map(({ id, name, price }) => ({ '@id': id, name, price }));
  printTable(
    'Schemas and decorators',
    ['work', 'time', 'against', 'its time', 'ratio'],
    [
      await rowOf(
        'codec.decode',
        () => codec.decode(xml),
        'fast-xml-parser, then zod',
        () => coercing.parse(parser.parse(xml)),
      ),
      await rowBesideFromXml(xml),
      await rowOf(
        'toXml of 50,000 decorated objects',
        () => toXml(instances),
        'the same as plain objects',
        () => toXml(plain, { itemName: 'product' }),
      ),
    ],
  );
}
