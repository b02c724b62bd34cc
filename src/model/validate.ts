import { suggest } from './near.js';
import { type Path, quote } from './problem.js';

interface SchemaError {
  readonly keyword: string;
  readonly instancePath: string;
  readonly params: Record<string, unknown>;
  readonly data?: unknown;
  readonly propertyName?: string;
  readonly parentSchema?: Schema;
}

/** The parts of JSON Schema that messages are made from. */
export interface Schema {
  readonly $ref?: string;
  readonly description?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly items?: Schema;
  readonly definitions?: Readonly<Record<string, Schema>>;
  readonly 'x-kind'?: string;
}

/** A validator that ajv compiled from one of `schemas/`. */
export interface Validator {
  (data: unknown): boolean;
  errors?: readonly SchemaError[] | null;
}

export interface Violation {
  readonly path: Path;
  readonly message: string;
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  number: 'a number',
  integer: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'a set of keys and values',
};

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function wanted(schema: Schema): string {
  return schema.description ? ` (${schema.description})` : '';
}

function outOfRange(value: number, schema: Schema): string {
  const { minimum = -Infinity, maximum = Infinity } = schema;
  if (schema['x-kind'] === 'length' && value > 0 && value < minimum && value * 1000 <= maximum) {
    const mm = Number((value * 1000).toPrecision(12));
    return `${value} mm is too small, and looks like metres; write ${mm} or "${value} m"`;
  }
  const range = maximum === Infinity ? `of ${minimum} or more` : `from ${minimum} to ${maximum}`;
  return `${value} is out of range; give a value ${range}${wanted(schema)}`;
}

function explain({ keyword, params, data, parentSchema: schema = {} }: SchemaError, extra: readonly string[]): string {
  switch (keyword) {
    case 'additionalProperties':
      return `unknown key; ${suggest(String(params.additionalProperty), [...Object.keys(schema.properties ?? {}), ...extra])}`;
    case 'required': {
      const key = String(params.missingProperty);
      return `"${key}" is missing; add it${wanted(schema.properties?.[key] ?? {})}`;
    }
    case 'enum':
      return `${quote(data)} is not allowed; use one of: ${schema.enum?.join(', ')}`;
    case 'minimum':
    case 'maximum':
      return outOfRange(Number(data), schema);
    case 'type': {
      const types = schema['x-kind'] ? [[schema.type].flat()[0]] : [schema.type].flat();
      const kinds = types.map((type) => TYPE_NAMES[type ?? '']).join(' or ');
      return `${data === null ? 'the value is empty' : `${quote(data)} does not fit`}; give ${kinds}${wanted(schema)}`;
    }
    case 'minItems':
    case 'maxItems':
      return `the list needs ${keyword === 'minItems' ? 'at least' : 'at most'} ${params.limit}${wanted(schema)}`;
    default:
      return `${quote(data)} does not fit here${wanted(schema)}`;
  }
}

function pathOf(error: SchemaError, root: unknown): Path {
  let node = root;
  const path = error.instancePath
    .split('/')
    .slice(1)
    .map((part) => {
      const key = Array.isArray(node) ? Number(part) : part.replaceAll('~1', '/').replaceAll('~0', '~');
      node = (node as Record<string, unknown>)[key];
      return key;
    });
  const key = error.params.additionalProperty ?? error.propertyName;
  return key === undefined ? path : [...path, String(key)];
}

/** Everything in `data` that breaks a schema, in a user's words. `extraKeys` are also offered for a misspelt key. */
export function violations(validate: Validator, data: unknown, extraKeys: readonly string[] = []): Violation[] {
  if (validate(data)) return [];
  const errors = (validate.errors ?? []).filter(({ keyword }) => keyword !== 'propertyNames' && keyword !== 'if');
  return errors.map((error) => ({ path: pathOf(error, data), message: explain(error, extraKeys) }));
}
