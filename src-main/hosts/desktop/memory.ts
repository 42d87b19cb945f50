import { readFileSync, writeFileSync } from 'node:fs'
import * as z from 'zod'

export const ZOOM_STEPS = [0.67, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3]

const boundsSchema = z.object({ x: z.int(), y: z.int(), width: z.int().min(1), height: z.int().min(1) })
export type Bounds = z.output<typeof boundsSchema>

const rememberedSchema = z.object({
  bounds: boundsSchema.optional(),
  maximized: z.boolean().default(false),
  zoom: z.literal(ZOOM_STEPS).default(1),
  /** Where the last file was saved or opened. */
  folder: z.string().optional(),
})
type Remembered = z.output<typeof rememberedSchema>

export interface Memory {
  readonly now: Readonly<Remembered>
  keep(change: Partial<Remembered>): void
}

function read(file: string): Remembered {
  try {
    return rememberedSchema.parse(JSON.parse(readFileSync(file, 'utf8')))
  } catch {
    return rememberedSchema.parse({})
  }
}

/** What the window remembers between starts. It belongs to this computer, so it stays out of the database. */
export function openMemory(file: string): Memory {
  const now = read(file)
  return {
    now,
    keep(change) {
      Object.assign(now, change)
      try {
        writeFileSync(file, JSON.stringify(now))
      } catch {
        // A full disk must not stop a window from closing, or a file from being saved elsewhere.
      }
    },
  }
}
