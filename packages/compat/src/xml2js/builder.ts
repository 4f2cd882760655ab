import { describe, readDeclaration, XmlError } from '@bixml/core';
import { formatDoctype, repertoireOf } from '@bixml/to-xml';
import { refuseOption } from '../common/errors';
import { PeerWriter } from '../common/peer-writer';
import { defaults } from './defaults';
import { BuilderLayout } from './layout';
import { ObjectWriter } from './object-writer';
import type { BuilderOptions } from './options';
import { sinkWith } from './spelling';

/** xml2js hands `xmldec` and `doctype` on to its writer, which finds these settings of its own in them. */
const SMUGGLED = ['noDoubleEncoding', 'keepNullAttributes', 'stringify', 'writer'];

export class Builder {
  /** @internal */
  options: BuilderOptions;

  constructor(options?: BuilderOptions) {
    this.options = { ...defaults['0.2'], ...options };
    const prolog = { ...this.options.xmldec, ...this.options.doctype };
    for (const name of SMUGGLED) if (prolog[name]) refuseOption(name, prolog[name]);
    BuilderLayout.check(this.options.renderOpts);
  }

  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Programs that were written for xml2js pass any value.
  buildObject(value: any): string {
    if (value === undefined || value === null)
      throw new XmlError('BAD_VALUE', `There is nothing to build from ${describe(value)}`);
    const { options } = this;
    const keys = Object.keys(value);
    const isOwnRoot = keys.length === 1 && options.rootName === defaults['0.2'].rootName;
    const rootName = isOwnRoot ? keys[0]! : (options.rootName ?? '');
    const layout = new BuilderLayout(options.renderOpts);
    const writer = new PeerWriter(repertoireOf({ version: options.xmldec?.version }), sinkWith(layout.beforeSlash));
    return writer.collect(() => {
      // Nothing may come before a declaration, not even the margin.
      if (options.headless) writer.layout(layout.margin);
      else this.writeProlog(writer, layout, rootName);
      new ObjectWriter(writer, layout, options).element(rootName, isOwnRoot ? value[rootName] : value);
    });
  }

  /** @internal */
  private writeProlog(writer: PeerWriter, layout: BuilderLayout, name: string): void {
    const { version, encoding, standalone, pubID, sysID } = { ...this.options.xmldec, ...this.options.doctype };
    const declaration =
      `<?xml version="${version || '1.0'}"` +
      (isGiven(encoding) ? ` encoding="${encoding}"` : '') +
      (isGiven(standalone) ? ` standalone="${standalone ? 'yes' : 'no'}"` : '') +
      `${layout.beforeSlash}?>`;
    if (readDeclaration(declaration, 0)?.end !== declaration.length)
      refuseOption('xmldec', declaration, 'that is no well-formed declaration');
    const lines = [declaration];
    if (isGiven(pubID) || isGiven(sysID)) {
      // A lone identifier is the system's, whichever key it has.
      const ids = { system: (sysID ?? pubID) || undefined, public: (sysID && pubID) || undefined };
      lines.push(`${formatDoctype({ name, ...ids }, writer.escaper, writer.fail).slice(0, -1)}${layout.beforeSlash}>`);
    }
    writer.checkedMarkup(lines.map((line) => line + layout.lineStart(0)).join(''));
  }
}

function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null;
}
