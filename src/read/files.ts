import { hashOf } from '../model/hash.js';
import { enforce } from '../model/limits.js';
import { InputError, type Problem, refuse } from '../model/problem.js';
import type { Analysis, InputSummary } from '../model/submission.js';
import { parseYaml } from '../model/yaml.js';
import { readDocument } from './document.js';
import { join } from './join.js';
import type { Draft, InputFile, Reading } from './reading.js';

export interface ReadOptions {
  /** A mapping file: headers that cannot be guessed, and which members each mark stands for. */
  readonly mapping?: InputFile;
}

/** Everything that the files said, joined into one draft a beam. */
export interface Drafts {
  readonly beams: readonly Draft[];
  readonly project: Readonly<Record<string, string>>;
  /** The packs that the designer claims. */
  readonly code: readonly string[];
  readonly analyses: readonly Analysis[];
  readonly inputs: readonly InputSummary[];
  readonly problems: readonly Problem[];
}

async function readOne({ name, content }: InputFile): Promise<Reading> {
  enforce('fileBytes', content.length, { file: name }, 'split it by storey');
  const text = typeof content === 'string' ? content : new TextDecoder().decode(content);
  if (!text.trim()) refuse('the file is empty; `beamcheck init` writes a starter file', { file: name });
  return readDocument(await parseYaml(text, name));
}

/** Reads every file, so that all their problems can be reported at once. */
export async function readFiles(files: readonly InputFile[], _options: ReadOptions = {}): Promise<Drafts> {
  const readings: Reading[] = [];
  const inputs: InputSummary[] = [];
  for (const file of files) {
    const reading = await readOne(file).catch((error: unknown): Reading => {
      if (error instanceof InputError) return { kind: 'unreadable', problems: error.problems };
      throw error;
    });
    readings.push(reading);
    const { kind, rows, notes = [] } = reading;
    inputs.push({ file: file.name, sha256: await hashOf(file.content), kind, rows, notes });
  }
  return {
    beams: join(readings),
    project: Object.fromEntries(readings.flatMap(({ project = {} }) => Object.entries(project))),
    code: [...new Set(readings.flatMap(({ code = [] }) => code))],
    analyses: readings.flatMap(({ analyses = [] }) => analyses),
    inputs,
    problems: readings.flatMap(({ problems = [] }) => problems),
  };
}
