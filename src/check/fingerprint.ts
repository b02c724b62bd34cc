import { hashOf } from '../model/hash.js';
import type { BeamResult } from '../model/result.js';
import type { Action, Beam } from '../model/submission.js';
import { isRecord } from '../model/validate.js';

/** JSON with sorted keys, so that the order in which fields were typed changes nothing. */
function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  if (!isRecord(value)) return JSON.stringify(value) ?? '';
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  return `{${keys
    .sort()
    .map((key) => `${JSON.stringify(key)}:${canonical(value[key])}`)
    .join()}}`;
}

const FIELDS = 7;
/** Stands for a force that was not told. NaN would not do, as its bits differ between machines. */
const ABSENT = Infinity;

/** The forces as bytes: a beam can have a hundred thousand, which are too many to spell out. */
function packed(lists: readonly (readonly Action[])[], rest: unknown): Uint8Array {
  const labels = new Map<string | undefined, number>();
  const numbers = new Float64Array(lists.reduce((sum, list) => sum + list.length * FIELDS, 0));
  let i = 0;
  for (const list of lists) {
    for (const action of list) {
      const label =
        action.zone || action.torsionInMu ? `${action.case} ${action.zone} ${action.torsionInMu}` : action.case;
      if (!labels.has(label)) labels.set(label, labels.size);
      numbers[i++] = labels.get(label) ?? 0;
      numbers[i++] = (action.at ?? ABSENT) + 0;
      numbers[i++] = (action.Mu ?? ABSENT) + 0;
      numbers[i++] = (action.Vu ?? ABSENT) + 0;
      numbers[i++] = (action.Tu ?? ABSENT) + 0;
      numbers[i++] = (action.Pu ?? ABSENT) + 0;
      numbers[i++] = (action.elasticMu ?? ABSENT) + 0;
    }
  }
  const text = new TextEncoder().encode(canonical([[...labels.keys()], lists.map(({ length }) => length), rest]));
  const bytes = new Uint8Array(numbers.byteLength + text.length);
  bytes.set(new Uint8Array(numbers.buffer));
  bytes.set(text, numbers.byteLength);
  return bytes;
}

/** What was submitted for a beam, wherever in its files it was written. Review files hold these, so they must not change. */
export async function fingerprintOf(beam: Beam): Promise<BeamResult['fingerprint']> {
  const { actions, loads, selfWeight, required, sections, extra, unread, locate: _, assumed: __, ...design } = beam;
  const steel = sections.map((section) => ({ ...section, actions: undefined, service: undefined }));
  const loaded = sections.filter((section) => section.actions?.length || section.service);
  const faults = unread?.map(({ field, reason }) => [field, reason]) ?? [];
  const hashes = await Promise.all([
    hashOf(canonical([design, steel, Object.fromEntries(extra), faults])),
    hashOf(
      packed(
        [actions, ...loaded.map((section) => section.actions ?? [])],
        [loads, selfWeight, required, loaded.map(({ id, service }) => [id, service])],
      ),
    ),
  ]);
  return { design: hashes[0], forces: hashes[1] };
}
