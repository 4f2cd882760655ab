// The package comes without types.
declare module 'strnum' {
  export default function toNumber(text: string, options?: object): unknown;
}
