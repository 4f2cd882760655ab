import type { KeyPath, Name } from '../model/model';
import type { OpenElement } from '../validate/open-element';

/** Whether a path that starts at the open element of some depth finds this element, or this attribute of it. */
export function finds({ branches }: KeyPath, fromDepth: number, element: OpenElement, attribute?: Name): boolean {
  const distance = element.depth - fromDepth;
  for (const branch of branches) {
    const { isDeep, steps } = branch;
    if (isDeep ? distance < steps.length : distance !== steps.length) continue;
    if (attribute === undefined ? branch.attribute !== undefined : !fits(branch.attribute, attribute)) continue;
    let index = steps.length - 1;
    for (let step = element; index >= 0 && fits(steps[index], step.name); step = step.parent!) index--;
    if (index < 0) return true;
  }
  return false;
}

function fits(test: Partial<Name> | undefined, name: Name | undefined): boolean {
  if (test === undefined || name === undefined) return false;
  return (test.name ?? name.name) === name.name && (test.namespace ?? name.namespace) === name.namespace;
}
