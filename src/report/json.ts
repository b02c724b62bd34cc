import type { Result } from '../model/result.js';
import { json } from './escape.js';

/** A list as JSON, an item a line. It comes in pieces, because a tower's is longer than a string can be. */
export function* jsonList(items: Iterable<unknown>): Generator<string> {
  let separator = '[\n';
  for (const item of items) {
    yield separator + json(item);
    separator = ',\n';
  }
  yield separator === '[\n' ? '[]' : '\n]';
}

export function* resultJson({ beams, ...head }: Result): Generator<string> {
  yield `${json(head, 2).slice(0, -2)},\n  "beams": `;
  yield* jsonList(beams);
  yield '\n}\n';
}
