/** Ready-made steps for the options that take processors. */
export const processors = {
  normalize: (name: string): string => name.toLowerCase(),

  firstCharLowerCase: (name: string): string => name.replace(/^[^]/, (first) => first.toLowerCase()),

  /** The name of a namespace declaration stays whole. */
  stripPrefix: (name: string): string => (name.startsWith('xmlns') ? name : name.slice(name.lastIndexOf(':') + 1)),

  /** Text that is no number comes back as it is, whatever the type says. */
  parseNumbers(text: string): number {
    const number = Number(text);
    if (Number.isNaN(number)) return text as never;
    return Number.isInteger(number) ? parseInt(text, 10) : parseFloat(text);
  },

  /** Text that is no boolean comes back as it is, whatever the type says. */
  parseBooleans(text: string): boolean {
    const word = String(text).toLowerCase();
    return word === 'true' || (word !== 'false' && (text as never));
  },
};

export type Processor = (value: never, name: string) => unknown;

/** Puts a value through each processor in turn. */
export function runProcessors(steps: readonly Processor[], value: unknown, name?: string): unknown {
  let result = value;
  for (const step of steps) result = step(result as never, name!);
  return result;
}

const OWN: readonly unknown[] = /* @__PURE__ */ Object.values(processors);

/** Whether a list has a processor of the user's, which may do more than return a value. */
export function hasForeignStep(steps: readonly Processor[] | undefined): boolean {
  return Array.isArray(steps) && steps.some((step) => !OWN.includes(step));
}
