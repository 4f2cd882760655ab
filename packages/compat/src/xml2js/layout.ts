import { checkLayout, refuseOption } from '../common/errors';
import type { RenderOptions } from './options';

/** Two options have a second, older spelling. */
type GivenRenderOptions = RenderOptions & {
  spacebeforeslash?: boolean | string;
  dontprettytextnodes?: boolean;
  writer?: unknown;
};

/** The builder's `renderOpts`. */
export class BuilderLayout {
  readonly selfClose: boolean;
  readonly beforeSlash: string;
  readonly keepsTextInline: boolean;
  private readonly newline: string;
  private readonly indent: string;
  private readonly offset: number;
  private readonly lineStarts: string[] = [];

  static check(options: GivenRenderOptions | undefined): void {
    if (options?.writer) refuseOption('renderOpts.writer', options.writer);
    const { newline, indent, beforeSlash } = new BuilderLayout(options);
    checkLayout('renderOpts.newline', newline);
    checkLayout('renderOpts.indent', indent);
    checkLayout('renderOpts.spaceBeforeSlash', beforeSlash);
  }

  constructor(given: GivenRenderOptions | undefined) {
    const options = given ?? {};
    const beforeSlash = options.spaceBeforeSlash ?? options.spacebeforeslash;
    this.selfClose = !options.allowEmpty;
    this.beforeSlash = beforeSlash === true ? ' ' : beforeSlash || '';
    this.keepsTextInline = Boolean(options.dontPrettyTextNodes ?? options.dontprettytextnodes);
    this.newline = options.pretty ? (options.newline ?? '\n') : '';
    this.indent = options.pretty ? (options.indent ?? '  ') : '';
    this.offset = options.offset ?? 0;
  }

  /** What comes before the first line. */
  get margin(): string {
    return this.lineStart(0).slice(this.newline.length);
  }

  lineStart(depth: number): string {
    return (this.lineStarts[depth] ??= this.newline + this.indent.repeat(Math.max(0, depth + this.offset)));
  }
}
