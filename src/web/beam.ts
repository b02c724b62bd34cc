import { byId, formValues, latest, showPanel } from './dom.js';
import type { Finding } from './protocol.js';
import { change, client, say, show, working } from './session.js';

let open: { readonly index: number; readonly sheet: string } | undefined;

export async function openBeam(index: number): Promise<void> {
  const status = byId('status').textContent ?? '';
  const views = await working('Drawing the sheet…', () => client.call('sheet', index));
  if (!views) return;
  open = { index, sheet: views.sheet };
  byId('trial-view').innerHTML = views.form;
  byId('sheet-view').innerHTML = views.sheet;
  byId('beam-tab').hidden = false;
  say(status);
  showPanel('beam');
}

/** Shows the beam with the fields that were changed, or as it was submitted if none is. */
export const tryChanges = latest(async () => {
  const form = document.querySelector<HTMLFormElement>('#trial');
  const shown = open;
  if (!form || !shown) return;
  const changed = [...form.querySelectorAll('input')].filter(({ value, defaultValue }) => value !== defaultValue);
  const html = changed.length
    ? await client.call('trial', shown.index, Object.fromEntries(changed.map(({ name, value }) => [name, value])))
    : shown.sheet;
  if (open === shown && form.isConnected) byId('sheet-view').innerHTML = html;
});

function askReason(rule: string): Promise<{ name: string; reason: string } | undefined> {
  const dialog = byId<HTMLDialogElement>('accept');
  byId('accept-rule').textContent = rule;
  byId<HTMLInputElement>('accept-reason').value = '';
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      const { name = '', reason = '' } = formValues(byId('accept-form'));
      resolve(dialog.returnValue === 'accept' ? { name: name.trim(), reason: reason.trim() } : undefined);
    };
  });
}

/** Accepts a finding after asking who and why, or withdraws its acceptance. */
export async function review(finding: Finding, accepting: boolean): Promise<void> {
  const by = accepting ? await askReason(finding.rule) : undefined;
  if (accepting && !by) return;
  const onSheet = !byId('beam-panel').hidden;
  const done = await working('Noting that…', () => client.call('review', finding, by));
  if (!done) return;
  change({ accepted: done.accepted, unsaved: true });
  show(done.views);
  if (onSheet) await openBeam(finding.beam);
  else byId('results-panel').focus({ preventScroll: true });
}
