import { existsSync } from 'node:fs';
import { refuse } from '../../model/problem.js';
import { openInBrowser } from '../browser.js';
import { readInput, shipped } from '../files.js';
import { print, say, writeFile } from '../output.js';

export async function web({ output, open }: { readonly output?: string; readonly open: boolean }): Promise<number> {
  const page = shipped('dist', 'beamcheck.html');
  if (!existsSync(page)) refuse('the page has not been built; run `npm run build`', { file: page });
  if (output !== undefined) await writeFile(output, [readInput(page).content]);
  else if (open) openInBrowser(page);
  say('The page is this one file. It can be copied anywhere, and opens in any browser:');
  await print([`${output ?? page}\n`]);
  return 0;
}
