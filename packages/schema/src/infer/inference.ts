import { DEPTH_CEILING, describe, patternsOf, pickOptions, theOption, words, XmlError } from '@bixml/core';
import { type FromXmlStreamOptions, type XmlSource, ZEND_DEPTH } from '@bixml/from-xml';
import { READ_OPTIONS } from '../read-options';
import { mergeKinds } from './kinds';
import { printCodecModule, printRecordsModule } from './print';
import { Samples } from './samples';
import { InferredShapes } from './shapes';

export type InferOptions = Partial<
  Pick<FromXmlStreamOptions, (typeof READ_OPTIONS)[number] | 'encoding' | 'maxRecordSize' | 'each' | 'multipleRoots'>
>;

/** Learns a schema from samples. */
export class SchemaInference {
  private readonly samples: Samples;

  constructor(private readonly options: InferOptions) {
    this.samples = new Samples({ maxDepth: DEPTH_CEILING, ...options, nil: true });
  }

  add(sample: XmlSource): Promise<void> {
    return this.samples.add(sample);
  }

  /**
   * TypeScript source, which reads with the options that the samples were read with.
   *
   * @throws XmlError if `each` has matched no element.
   */
  print(): string {
    const { each } = this.options;
    const { documents, records, deepest } = this.samples;
    const options = { ...this.options, maxDepth: deepest > ZEND_DEPTH ? deepest : undefined };
    const shapes = new InferredShapes(each === undefined);
    if (each === undefined) {
      const roots = [...documents.children.values()].map(({ element }) => shapes.fieldOf(mergeKinds(element)));
      return printCodecModule(roots, pickOptions(options, READ_OPTIONS));
    }
    if (records === undefined) {
      const patterns = patternsOf(each).map(describe).join(' or ');
      throw new XmlError('BAD_OPTION', words`No element of the samples matches ${patterns} in ${theOption('each')}`);
    }
    const recordOptions = pickOptions(options, [...READ_OPTIONS, 'encoding', 'maxRecordSize', 'multipleRoots']);
    return printRecordsModule(shapes.fieldOf(mergeKinds(records)), each, recordOptions);
  }
}
