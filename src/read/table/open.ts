import type { InputFile } from '../reading.js';
import type { Sheet } from '../sheet.js';
import type { FileKind } from '../sniff.js';

/** The sheets of a workbook, or a text table as one sheet. Only the code for this kind of file is loaded. */
export async function openSheets(file: InputFile, kind: FileKind): Promise<Sheet[]> {
  if (kind !== 'workbook' || typeof file.content === 'string') return [(await import('./csv.js')).openCsv(file)];
  return (await import('../xlsx/workbook.js')).openWorkbook(file.name, file.content);
}
