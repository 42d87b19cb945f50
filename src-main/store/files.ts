// A database is a file and its side files, which must stay together.
import { closeSync, existsSync, fsyncSync, openSync, readdirSync, renameSync, rmSync } from 'node:fs'
import type Database from 'better-sqlite3'
import { StorageError } from './problems'

/** The main file comes last, so that a move cut short never leaves its log behind for another file to adopt. */
export const filesOf = (file: string): string[] =>
  ['-wal', '-shm', '-journal', ''].map((suffix) => file + suffix)

export function removeDatabase(file: string): void {
  for (const path of filesOf(file)) rmSync(path, { force: true })
}

export function moveDatabase(from: string, to: string): void {
  for (const path of filesOf(from)) if (existsSync(path)) renameSync(path, to + path.slice(from.length))
}

/** Gives a finished file its name only once it is on the disk. */
export function putInPlace(finished: string, file: string): void {
  const descriptor = openSync(finished, 'r+')
  try {
    fsyncSync(descriptor)
  } finally {
    closeSync(descriptor)
  }
  renameSync(finished, file)
}

const EVERY_PAGE = 0x7fffffff

/** SQLite's backup API, in one step: another host's writes would make a copy in several steps start again. */
export async function copyDatabase(source: Database.Database, file: string): Promise<void> {
  const { totalPages } = await source.backup(file, { progress: () => EVERY_PAGE })
  // better-sqlite3 reports a copy that could not get its lock as one of no pages.
  if (totalPages === 0) throw new StorageError('busy')
}

/** None where the folder cannot be read, since the recovery screen lists them whatever has gone wrong. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}

/** A moment as part of a file name: 2026-03-04T06-00-00.000Z. */
export const stampOf = (moment: Date): string => moment.toISOString().replaceAll(':', '-')
