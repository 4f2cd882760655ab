import { setOwn } from '@bixml/core';
import type { Literal, SimpleType, Type } from '../model/model';
import { Outline } from '../outline/outline';
import { kindsInPlace } from '../outline/simple-values';
import type { JsonObject } from '../shape/shape';
import { schemaOfKinds } from './simple-types';

function referTo(name: string): JsonObject {
  return { $ref: `#/$defs/${encodeURIComponent(name)}` };
}

export function described(schema: JsonObject, description: string | undefined): JsonObject {
  return description === undefined ? schema : { description, ...schema };
}

/** The `$defs` of a JSON Schema, as far as they have been referred to. */
export class JsonDefinitions extends Outline {
  /** Those that are no type's own. */
  readonly others: Record<string, JsonObject> = {};
  private readonly otherNames = new Map<unknown, Map<string, string>>();

  referToType(type: Type, elementName?: string): JsonObject {
    return referTo(this.names.of(type, elementName));
  }

  referToSimple(type: SimpleType, fixed?: Literal): JsonObject {
    const kinds = kindsInPlace(type, this.decimals, fixed);
    return kinds === undefined ? this.referToType(type) : schemaOfKinds(kinds);
  }

  /** Refers to a definition that is made only once for each subject and variant. */
  share(subject: unknown, variant: string, name: () => string, make: () => JsonObject): JsonObject {
    if (!this.otherNames.has(subject)) this.otherNames.set(subject, new Map());
    const names = this.otherNames.get(subject)!;
    if (!names.has(variant)) {
      names.set(variant, name());
      setOwn(this.others, names.get(variant)!, make());
    }
    return referTo(names.get(variant)!);
  }
}
