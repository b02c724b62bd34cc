import { execFile, spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { refuse } from '../model/problem.js';
import { type Pieces, withScratch, writeFile } from './output.js';

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
  'chrome.exe',
  'msedge.exe',
];
const ON_WINDOWS = [
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
  'Chromium/Application/chrome.exe',
];
const ON_MAC = ['Google Chrome', 'Microsoft Edge', 'Chromium'];
const PRINT_TIMEOUT = 10 * 60_000;

/** It prints one local file, so everything that would use the network is off. */
const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-extensions',
  '--no-pdf-header-footer',
  '--generate-pdf-document-outline',
];

/** The installed Chrome, Edge or Chromium. `BEAMCHECK_BROWSER` names one outright. */
export function findBrowser(env: NodeJS.ProcessEnv = process.env): string | undefined {
  const within = (folders: readonly (string | undefined)[], names: readonly string[]): string[] =>
    folders.flatMap((folder) => (folder ? names.map((name) => join(folder, name)) : []));
  const candidates = env.BEAMCHECK_BROWSER
    ? [env.BEAMCHECK_BROWSER]
    : [
        ...within((env.PATH ?? '').split(delimiter), COMMANDS),
        ...within([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], ON_WINDOWS),
        ...ON_MAC.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
      ];
  return candidates.find((path) => existsSync(path));
}

const WITHOUT = 'write the report as HTML (-o report.html) and print that to PDF from any browser';

export function requireBrowser(): string {
  return (
    findBrowser() ??
    refuse(
      `a PDF needs Chrome, Edge or Chromium, and none was found. Install one, or set BEAMCHECK_BROWSER to its path, or ${WITHOUT}`,
    )
  );
}

export function printToPdf(browser: string, html: Pieces): Promise<Uint8Array> {
  const folder = mkdtempSync(join(tmpdir(), 'beamcheck-'));
  return withScratch(folder, async () => {
    const [page, pdf] = [join(folder, 'report.html'), join(folder, 'report.pdf')];
    await writeFile(page, html);
    // Chromium will not start as root with its sandbox on.
    const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
    const args = [
      ...FLAGS,
      ...sandbox,
      `--user-data-dir=${join(folder, 'profile')}`,
      `--print-to-pdf=${pdf}`,
      pathToFileURL(page).href,
    ];
    const failure = await promisify(execFile)(browser, args, { timeout: PRINT_TIMEOUT, maxBuffer: 1 << 26 }).then(
      () => undefined,
      (error: NodeJS.ErrnoException) => error,
    );
    if (failure || !existsSync(pdf))
      refuse(`the browser made no PDF${failure?.code ? ` (${failure.code})` : ''}; ${WITHOUT}`, { file: browser });
    return readFileSync(pdf);
  });
}

/** Hands a file to the system's own browser. Whether one opened cannot be told, so the caller also prints the path. */
export function openInBrowser(path: string): void {
  const opener = process.platform === 'win32' ? 'explorer.exe' : process.platform === 'darwin' ? 'open' : 'xdg-open';
  spawn(opener, [path], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}
