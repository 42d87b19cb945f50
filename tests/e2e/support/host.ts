import { resolve } from 'node:path'
import type { Page } from '@playwright/test'

export const ROOT = resolve(import.meta.dirname, '../../..')

/** One launch of the app, on either host. */
export interface Host {
  page: Page
  /** Runs an action that saves a file, and gives the file's path. */
  catchSave(folder: string, action: () => Promise<unknown>): Promise<string>
  /** Runs an action that asks for a file, and chooses this one. */
  answerPick(path: string, action: () => Promise<unknown>): Promise<void>
  close(): Promise<void>
}
