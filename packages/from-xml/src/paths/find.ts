import { type MemberGroup, type ValueMember, memberAt, type Members, spread } from './members';
import { type Condition, type PathStep, refuseStep, stepsOf } from './path-steps';

/** All that a path leads to, once each and in the value's order. */
export function findAll(value: unknown, path: string, members: Members): unknown[] {
  const steps = stepsOf(path);
  const top: ValueMember = { holder: [value], key: '0', value };
  let groups: (MemberGroup | undefined)[] = [top];
  for (const step of steps) {
    if (!step.isAtAnyDepth && /^\d+$/.test(step.spelling)) {
      groups = groups.map((group) =>
        Array.isArray(group) ? group[Number(step.spelling)] : group && pick(group, step.spelling),
      );
      continue;
    }
    const elements = spread(groups).map((member) => member.value);
    const parents = step.isAtAnyDepth ? withDescendants(elements, members) : elements;
    if (step.name === undefined && !parents.some((parent) => isKeyOf(parent, step, members))) refuseStep(step);
    groups = parents.map((parent) => follow(parent, step, members));
  }
  const found = spread(groups);
  return steps.some((step) => step.isAtAnyDepth) ? inOrderOf(top, found) : found.map((member) => member.value);
}

/** The member under a key or an index. Index 0 of a single element is that element. */
export function pick(member: ValueMember, key: string): ValueMember | undefined {
  return memberAt(member.value, key) ?? (key === '0' && !Array.isArray(member.value) ? member : undefined);
}

function follow(parent: unknown, step: PathStep, members: Members): MemberGroup | undefined {
  const { spelling, name, conditions } = step;
  const isPlain = name === spelling && name !== '*';
  if (isPlain || name === undefined || isKeyOf(parent, step, members)) return members.named(parent, spelling);
  const children = name === '*' ? members.children(parent) : spread([members.named(parent, name)]);
  return children.filter(({ value }) => conditions.every((condition) => meets(value, condition, members)));
}

function isKeyOf(parent: unknown, { spelling }: PathStep, members: Members): boolean {
  return spread([members.named(parent, spelling)]).length > 0;
}

function meets(element: unknown, { name, text }: Condition, members: Members): boolean {
  return spread([members.named(element, name)]).some(
    ({ value }) => text === undefined || members.allTextOf(value) === text,
  );
}

/** A set also yields what is added while it is read, and takes nothing twice. */
function withDescendants(elements: readonly unknown[], members: Members): unknown[] {
  const all = new Set(elements);
  for (const element of all)
    for (const { value } of members.children(element)) if (typeof value === 'object') all.add(value);
  return [...all];
}

/** After `//` one parent can be inside another, so their children have to be put in order by a walk over the value. */
function inOrderOf(top: ValueMember, found: readonly ValueMember[]): unknown[] {
  const keysByHolder = new Map<unknown, Set<string>>();
  for (const { holder, key } of found)
    keysByHolder.set(holder, (keysByHolder.get(holder) ?? new Set<string>()).add(key));
  const [values, seen, stack] = [[] as unknown[], new Set<unknown>(), [top]];
  while (values.length < found.length && stack.length > 0) {
    const { holder, key, value } = stack.pop()!;
    if (keysByHolder.get(holder)?.has(key)) values.push(value);
    if (typeof value !== 'object' || value === null || seen.has(value)) continue;
    seen.add(value);
    for (const inner of Object.keys(value).reverse()) stack.push(memberAt(value, inner)!);
  }
  return values;
}
