import { json } from '../../report/escape.js';
import { emit, wantsColour } from '../output.js';

export interface ShowFlags {
  readonly format?: string;
  readonly output?: string;
}

/** Writes what a command found: as JSON, or through its template. */
export async function show(
  template: string,
  data: unknown,
  view: object,
  { format, output }: ShowFlags,
): Promise<void> {
  if (format === 'json' || (!format && output?.endsWith('.json'))) return emit([`${json(data, 2)}\n`], output);
  const { rendererFor } = await import('../../report/templates.js');
  const render = rendererFor(format === 'md' ? 'md' : 'text', { colour: output === undefined && wantsColour() });
  return emit([render(format === 'md' ? `${template}-page` : template, view)], output);
}
