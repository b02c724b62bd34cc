import type { PackFolder } from '../pack/source.js';
import { Cancelled, Client } from './client.js';
import { byId, formValues } from './dom.js';
import type { Inputs, Views } from './protocol.js';

/** What the user has given, beside what stands in the page's forms. */
interface Given extends Omit<Inputs, 'code' | 'addOn' | 'set'> {
  readonly pack: PackFolder | undefined;
  /** Acceptances have changed since the review file was last downloaded. */
  readonly unsaved: boolean;
}

let given: Given = {
  files: [],
  mapping: undefined,
  columns: [],
  marks: [],
  accepted: [],
  pack: undefined,
  unsaved: false,
};

export const client = new Client((done, total) => {
  Object.assign(byId<HTMLProgressElement>('progress'), { max: total, value: done });
});

export function state(): Given {
  return given;
}

export function say(message: string): void {
  byId('status').textContent = message;
}

function listItem(label: string, kind: string, name = ''): HTMLElement {
  const remove = Object.assign(document.createElement('button'), {
    type: 'button',
    textContent: 'Remove',
    ariaLabel: `Remove ${label}`,
  });
  Object.assign(remove.dataset, { act: 'remove', kind, name });
  const item = document.createElement('li');
  item.append(`${label} `, remove);
  return item;
}

export function change(patch: Partial<Given>): void {
  given = { ...given, ...patch };
  const { files, mapping, pack, accepted, unsaved } = given;
  byId('file-list').replaceChildren(
    ...files.map(({ name }) => listItem(name, 'file', name)),
    ...(mapping ? [listItem(`${mapping.name} (mapping)`, 'mapping')] : []),
    ...(pack ? [listItem('Your own pack', 'pack')] : []),
  );
  byId('save-review').hidden = !accepted.length && !unsaved;
  byId('unsaved').hidden = !unsaved;
}

export function inputs(): Inputs {
  const { edition, addOn = '' } = formValues(byId('codes'));
  const { other = '', ...fields } = formValues(byId('fill'));
  const pairs = [...Object.entries(fields), ...other.split(/[\s;]+/).map((pair) => pair.split('='))];
  const set = Object.fromEntries(
    pairs.flatMap(([name = '', value]) => (name && value !== '' ? [[name, value?.trim() ?? '']] : [])),
  );
  return { ...given, addOn, set, code: [...(edition ? [edition] : []), ...(given.pack ? [given.pack] : [])] };
}

/** Whatever is shown must be of the present inputs, so each part is replaced or emptied together. */
export function show(views: Partial<Views>): void {
  for (const part of ['problems', 'understood', 'results', 'overview'] as const)
    byId(`${part}-view`).innerHTML = views[part] ?? '';
  for (const id of ['trial-view', 'sheet-view']) byId(id).innerHTML = '';
  for (const button of document.querySelectorAll<HTMLButtonElement>('[data-needs]')) {
    button.disabled = !views[button.dataset.needs as keyof Views];
  }
  byId('beam-tab').hidden = true;
  say(views.status ?? '');
}

/** Runs work that may be long behind the progress bar. Gives nothing if it was cancelled or failed. */
export async function working<T>(message: string, work: () => Promise<T>): Promise<T | undefined> {
  say(message);
  byId('progress').removeAttribute('value');
  byId('again').hidden = true;
  byId('busy').hidden = false;
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Cancelled)) say((error as Error).message);
    return undefined;
  } finally {
    byId('busy').hidden = !client.busy;
  }
}

export async function check(): Promise<Views | undefined> {
  if (client.busy) client.stop();
  for (const button of document.querySelectorAll<HTMLButtonElement>('[data-needs="results"]')) button.disabled = true;
  const views = given.files.length ? await working('Checking…', () => client.call('check', inputs())) : undefined;
  if (views || !given.files.length) show(views ?? {});
  return views;
}

export function cancel(): void {
  client.stop();
  show({ status: 'Cancelled. Nothing is checked.' });
  byId('again').hidden = false;
}
