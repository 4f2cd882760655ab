import type { Call, Side } from './protocol';

type Control = HTMLInputElement | HTMLSelectElement;

/** The controls that each function takes as options. */
const OPTIONS: Record<Call['name'], readonly string[]> = {
  fromXml: ['convention', 'maxDepth', 'ignoreAttributes', 'trim', 'cdata', 'nil', 'namespaces', 'arrays'],
  toXml: ['convention', 'maxDepth', 'root', 'nulls', 'declaration'],
  xmlToTree: ['maxDepth'],
  treeToXml: ['maxDepth', 'declaration'],
};

/** The form of options. Each control starts at the library's default. */
export class Settings {
  constructor(private readonly form: HTMLFormElement) {}

  get encoding(): string | undefined {
    return this.valueOf('encoding') as string | undefined;
  }

  /** Only the options that differ from their defaults, which keeps the code to copy short. */
  callFrom(side: Side): Call {
    const names = this.valueOf('tree')
      ? ({ xml: 'xmlToTree', json: 'treeToXml' } as const)
      : ({ xml: 'fromXml', json: 'toXml' } as const);
    const given = OPTIONS[names[side]]
      .map((option) => [option, this.valueOf(option)])
      .filter(([, value]) => value !== undefined);
    return {
      name: names[side],
      options: { ...Object.fromEntries(given), ...(names[side] === 'toXml' && { indent: 2 }) },
    };
  }

  disableUnused(): void {
    const used = [...OPTIONS[this.callFrom('xml').name], ...OPTIONS[this.callFrom('json').name]];
    for (const name of Object.values(OPTIONS).flat()) this.control(name).disabled = !used.includes(name);
  }

  private control(name: string): Control {
    return this.form.elements.namedItem(name) as Control;
  }

  private valueOf(name: string): unknown {
    const control = this.control(name);
    if (control instanceof HTMLSelectElement) return control.selectedIndex === 0 ? undefined : control.value;
    if (control.type === 'checkbox') return control.checked === control.defaultChecked ? undefined : control.checked;
    const text = control.value.trim();
    if (text === '') return undefined;
    if (name === 'arrays') return text === 'true' || text.split(/[\s,]+/).filter(Boolean);
    return control.type === 'number' ? Number(text) : text;
  }
}
