import { isRecord } from '../model/validate.js';

/** Control characters, and the marks that turn the direction of text. Any of them could disguise a report. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const codeOf = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text on one line, with anything that a terminal would obey spelt out. */
export function plain(text: string): string {
  return text.replace(/\r?\n|\t/g, ' ').replace(UNSAFE, codeOf);
}

export function markdown(text: string): string {
  return plain(text)
    .replace(/[\\`*[\]|~$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|^[#+=-]|:(?=\/\/)|(?<=www)\.|@(?=\w+\.\w)/g, '\\$&')
    .replace(/[&<>]/g, (character) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt' }[character]};`);
}

/** A CSV cell that a spreadsheet will not take for a formula. */
export function csvCell(value: string | number | null): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = plain(value).replace(/^(?=\s*[=+\-@])/, "'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** JSON that is safe to print to a terminal as well: it escapes only the first 32 control characters by itself. */
export function json(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent).replace(/[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g, codeOf);
}

/** A view with every string in it escaped, so that no template can forget to. */
export function escapeAll<T>(value: T, escapeText: (text: string) => string): T {
  if (typeof value === 'string') return escapeText(value) as T;
  if (Array.isArray(value)) return value.map((item) => escapeAll(item, escapeText)) as T;
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, escapeAll(item, escapeText)])) as T;
}
