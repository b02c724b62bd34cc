/**
 * The third value: what stands in for anything that depends on an input we were not told.
 * Equal sets of inputs are one object, so that passing one along a million load cases allocates nothing.
 */
export class Missing {
  private static readonly known = new Map<string, Missing>();
  private readonly unions = new Map<Missing, Missing>();
  private readonly overlaps = new Map<Missing, Missing>();
  /** The input fields that would settle it, sorted. */
  readonly inputs: readonly string[];
  /** Set when a formula gave no number. That is a mistake in a pack, and no input mends it. */
  readonly fault: string | undefined;

  private constructor(inputs: readonly string[], fault: string | undefined) {
    this.inputs = inputs;
    this.fault = fault;
  }

  static of(inputs: string | readonly string[], fault?: string): Missing {
    const names = typeof inputs === 'string' ? [inputs] : [...new Set(inputs)].sort();
    const key = `${names.join('\n')}\t${fault ?? ''}`;
    let found = Missing.known.get(key);
    if (!found) {
      found = new Missing(names, fault);
      Missing.known.set(key, found);
    }
    return found;
  }

  /** What is lacking in this and in `other`, which may lack nothing. */
  and(other: unknown): Missing {
    if (other === this || !(other instanceof Missing)) return this;
    let union = this.unions.get(other);
    if (!union) {
      union = Missing.of([...this.inputs, ...other.inputs], this.fault ?? other.fault);
      this.unions.set(other, union);
    }
    return union;
  }

  /** What is lacking both in this and in `other`. */
  sharedWith(other: Missing): Missing {
    let shared = this.overlaps.get(other);
    if (!shared) {
      shared = Missing.of(this.inputs.filter((input) => other.inputs.includes(input)));
      this.overlaps.set(other, shared);
    }
    return shared;
  }
}

export type Known = number | boolean | string;
export type Value = Known | Missing;
export type Maybe<T> = T | Missing;
export type ValueType = 'number' | 'boolean' | 'text';

/** All that is lacking among some values, if anything is. */
export function lacking(values: readonly unknown[]): Missing | undefined {
  let found: Missing | undefined;
  for (const value of values) if (value instanceof Missing) found = value.and(found);
  return found;
}

/** `compute` of the values if all are known, and otherwise what is lacking. */
export function whenKnown<const Values extends readonly unknown[], Result>(
  values: Values,
  compute: (...known: { [K in keyof Values]: Exclude<Values[K], Missing> }) => Result,
): Maybe<Result> {
  return lacking(values) ?? compute(...(values as never));
}

export function told<T>(value: T | undefined, input: string): Maybe<T> {
  return value ?? Missing.of(input);
}

/** A value if it is known. */
export function known<T>(value: Maybe<T>): T | undefined {
  return value instanceof Missing ? undefined : value;
}
