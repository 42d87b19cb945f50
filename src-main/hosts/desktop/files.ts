import { existsSync } from 'node:fs'
import { readFile, rename, rm, stat, writeFile } from 'node:fs/promises'
import { basename, dirname, extname, join } from 'node:path'
import { fileSchema, type FileData } from '@shared/api/method'
import { AppError } from '@shared/errors'
import { checkFileSize } from '@shared/file-size'
import { app, dialog, type BrowserWindow, type FileFilter } from 'electron'
import * as z from 'zod'
import { causeOf } from '../file-errors'
import type { Memory } from './memory'

const namedFileSchema = fileSchema.refine(({ name }) => !/[/\\:\0]|^\.+$/.test(name))
const extensionsSchema = z.array(z.string().regex(/^\w{1,16}$/)).max(32)

const failure =
  (path: string, verb: string) =>
  (error: unknown): never => {
    throw new AppError('storage', `${basename(path)} could not be ${verb}: ${causeOf(error)}.`)
  }

const filtersFor = (extensions: string[]): FileFilter[] => [
  ...(extensions.length > 0 ? [{ name: `${extensions.join(', ').toUpperCase()} files`, extensions }] : []),
  { name: 'All files', extensions: ['*'] },
]

function lastFolder({ now: { folder } }: Memory): string {
  if (folder && existsSync(folder)) return folder
  try {
    return app.getPath('documents')
  } catch {
    // Windows fails here when Documents is on a network share that is out of reach.
    return app.getPath('home')
  }
}

/** Writes beside the file first, so that a full disk cannot cut short the one that it replaces. */
async function replaceFile(path: string, bytes: Buffer): Promise<void> {
  const partial = join(dirname(path), `.turnaround-${process.pid}.partial`)
  try {
    await writeFile(partial, bytes, { flush: true })
    await rename(partial, path)
  } finally {
    await rm(partial, { force: true })
  }
}

export async function saveFile(window: BrowserWindow, memory: Memory, input: unknown): Promise<boolean> {
  const file = namedFileSchema.safeParse(input).data
  if (!file) throw new AppError('invalid', 'A file to save needs a plain name, with no folder in it.')
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder(memory), file.name),
    filters: filtersFor(extname(file.name).match(/\w+/) ?? []),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  })
  if (canceled) return false
  await replaceFile(filePath, Buffer.from(file.base64, 'base64')).catch(failure(filePath, 'saved'))
  memory.keep({ folder: dirname(filePath) })
  return true
}

export async function pickFile(
  window: BrowserWindow,
  memory: Memory,
  input: unknown,
): Promise<FileData | null> {
  const extensions = extensionsSchema.safeParse(input).data
  if (!extensions) throw new AppError('invalid', 'A file can be asked for by its extension alone.')
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: lastFolder(memory),
    filters: filtersFor(extensions),
    properties: ['openFile'],
  })
  if (canceled) return null
  const [path] = filePaths
  const { size } = await stat(path).catch(failure(path, 'read'))
  checkFileSize(size, basename(path))
  const base64 = await readFile(path, 'base64').catch(failure(path, 'read'))
  memory.keep({ folder: dirname(path) })
  return { name: basename(path), base64 }
}
