import { existsSync } from 'node:fs';
import path from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import type { OutputFile, SavedFile } from '../../src-shared/api/export.ts';
import { writeWhole } from '../export/write-whole.ts';
import type { Memory } from './memory.ts';

/** Asks where to save, starting in the folder used last: left alone, the dialog opens in Downloads. */
export async function saveFile(window: BrowserWindow, memory: Memory, file: OutputFile): Promise<SavedFile> {
  const { saveFolder } = memory.recall();
  const folder = saveFolder !== undefined && existsSync(saveFolder) ? saveFolder : app.getPath('documents');
  const extension = path.extname(file.name).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: path.join(folder, file.name),
    filters: [{ name: `${extension.toUpperCase()} files`, extensions: [extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled) return { kind: 'cancelled' };
  await writeWhole(filePath, file.bytes);
  memory.remember({ saveFolder: path.dirname(filePath) });
  return { kind: 'saved', path: filePath };
}
