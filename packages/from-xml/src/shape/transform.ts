import { formatPath } from '@bixml/core';
import type { Transform } from '../options';
import type { XmlValue } from '../value/types';
import type { Step } from './step';

export function transformValues(transform: Transform): Step {
  return {
    close(element) {
      element.value = transform(element.value!, { name: element.name, path: formatPath(element.path) }) as
        XmlValue | undefined;
    },
  };
}
