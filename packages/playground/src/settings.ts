import { parseNamespaces, parsePatterns, parsePatternsOrTrue } from './option-text';
import type { Mode, Plan } from './protocol';

type Control = HTMLInputElement | HTMLSelectElement;

/** What stands in the controls, by their names. */
export type FormValues = Record<string, string | boolean>;

const BOTH_WAYS = ['convention', 'namespaces', 'raw', 'maxDepth'];

/** The controls that each mode takes as options, in reading and in writing. */
const OPTIONS: Record<Mode, { read: readonly string[]; write: readonly string[] }> = {
  value: {
    read: [...BOTH_WAYS, 'ordered', 'textOnly', 'arrays', 'ignoreAttributes', 'trim', 'cdata', 'nil'],
    write: [...BOTH_WAYS, 'root', 'nulls', 'declaration'],
  },
  tree: { read: ['maxDepth'], write: ['maxDepth', 'declaration'] },
  xsd: { read: ['maxDepth', 'decimals'], write: ['maxDepth', 'declaration'] },
};

/** These apply before XML is read or after it is converted, and so in every mode. */
const ALWAYS_USED = ['repair', 'encoding', 'indent'];

const INDENTS: Record<string, number | string> = { none: 0, 2: 2, 4: 4, tab: '\t' };

const PARSERS: Record<string, (text: string) => unknown> = {
  maxDepth: Number,
  arrays: parsePatternsOrTrue,
  ordered: parsePatternsOrTrue,
  textOnly: parsePatterns,
  raw: parsePatterns,
};

/** The form of options. Each control starts at the library's default. */
export class Settings {
  constructor(private readonly form: HTMLFormElement) {}

  get mode(): Mode {
    return this.control('mode').value as Mode;
  }

  get encoding(): string | undefined {
    return this.valueOf('encoding') as string | undefined;
  }

  set encoding(encoding: string | undefined) {
    this.control('encoding').value = encoding ?? '';
    this.refresh();
  }

  /** The encoding is left out, since it belongs to a file. */
  get values(): FormValues {
    const controls = [...this.form.querySelectorAll<HTMLInputElement>('[name]:not([name=encoding])')];
    return Object.fromEntries(
      controls.map(({ name, type, checked }) => [name, type === 'checkbox' ? checked : this.control(name).value]),
    );
  }

  set values(values: FormValues) {
    for (const [name, value] of Object.entries(values)) if (this.control(name) !== null) this.put(name, value);
    this.refresh();
  }

  planFor(mode: Mode): Plan {
    const read = this.valuesOf(OPTIONS[mode].read);
    const write = this.valuesOf(OPTIONS[mode].write);
    // Of the choices for namespaces, only a map means something in writing.
    if (typeof write.namespaces === 'string') delete write.namespaces;
    const indent = INDENTS[this.control('indent').value]!;
    if (mode !== 'tree' && indent !== 0) write.indent = indent;
    const lenient = mode === 'xsd' && this.valueOf('lenient') === true;
    return { mode, repair: this.valueOf('repair') === true, lenient, indent, read, write };
  }

  /** Whether the form shows a control for this option in the present mode. */
  offers(name: string): boolean {
    const { read, write } = OPTIONS[this.mode];
    if (name === 'lenient') return this.mode === 'xsd';
    if (name === 'namespaceMap') return this.offers('namespaces') && this.control('namespaces').value === 'map';
    return [...ALWAYS_USED, ...read, ...write].includes(name);
  }

  /** Changes a control as the user would, with the event that starts a conversion. */
  set(name: string, value: string | boolean): void {
    this.put(name, value);
    this.form.dispatchEvent(new Event('input'));
  }

  /** Hides the controls that do not apply, and counts the others that are set, since they may be folded away. */
  refresh(): void {
    const controls = [...this.form.querySelectorAll<Control>('details [name]')];
    for (const control of controls) control.closest('label')!.hidden = !this.offers(control.name);
    const changed = controls.filter(({ name }) => this.offers(name) && this.valueOf(name) !== undefined);
    this.form.querySelector('summary')!.textContent =
      changed.length === 0 ? 'Options' : `Options (${changed.length} set)`;
  }

  private put(name: string, value: string | boolean): void {
    Object.assign(this.control(name), typeof value === 'string' ? { value } : { checked: value });
  }

  private control(name: string): Control {
    return this.form.elements.namedItem(name) as Control;
  }

  private valuesOf(names: readonly string[]): Record<string, unknown> {
    return Object.fromEntries(
      names.map((name) => [name, this.valueOf(name)]).filter(([, value]) => value !== undefined),
    );
  }

  /** A control that stands at its default has no value, which keeps the code to copy short. */
  private valueOf(name: string): unknown {
    const control = this.control(name);
    if (name === 'namespaces' && control.value === 'map') return parseNamespaces(this.control('namespaceMap').value);
    if (control instanceof HTMLSelectElement) return control.selectedIndex === 0 ? undefined : control.value;
    if (control.type === 'checkbox') return control.checked === control.defaultChecked ? undefined : control.checked;
    const text = control.value.trim();
    return text === '' ? undefined : (PARSERS[name] ?? String)(text);
  }
}
