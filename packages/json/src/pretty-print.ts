import { scanJson } from './scan-json';

/** Lays JSON out as `JSON.stringify` does, and leaves each token as it is written. */
export function layOutJson(json: string, indent: string): string {
  let output = '';
  let lineStart = indent === '' ? '' : '\n';
  let last: 'opening' | 'key' | 'value' = 'key';
  const append = (token: string, kind: typeof last): void => {
    output += (last === 'key' ? '' : last === 'value' ? `,${lineStart}` : lineStart) + token;
    last = kind;
  };
  scanJson(json, {
    open(bracket) {
      append(bracket, 'opening');
      lineStart += indent;
    },
    close(bracket) {
      lineStart = lineStart.slice(0, lineStart.length - indent.length);
      output += last === 'opening' ? bracket : lineStart + bracket;
      last = 'value';
    },
    key: (token) => append(indent === '' ? `${token}:` : `${token}: `, 'key'),
    scalar: (token) => append(token, 'value'),
  });
  return output;
}
