import { distance } from 'fastest-levenshtein';

/** The known name that was most likely meant, if one is close. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  const typed = name.slice(0, 80);
  let best: string | undefined;
  let least = Math.max(2, typed.length / 3) + 0.5;
  for (const candidate of known) {
    const [a, b] = [typed.toLowerCase(), candidate.toLowerCase()];
    const apart = distance(a, b) - (a[0] === b[0] ? 0.25 : 0);
    if (apart < least) [best, least] = [candidate, apart];
  }
  return best;
}

/** The end of a message about an unknown name: the near one, or else the choice. */
export function suggest(name: string, known: readonly string[]): string {
  const near = nearest(name, known);
  if (near !== undefined) return `did you mean "${near}"?`;
  return known.length <= 45 ? `use one of: ${known.join(', ')}` : 'check its spelling';
}
