import * as z from 'zod'
import type { ErrorData } from '../errors'
import { MAX } from '../model/limits'

/** One call of the contract. The core checks `input` before a handler sees it; `types` exists for the compiler alone. */
export interface Method<Input extends z.ZodType = z.ZodType, Output = unknown, Progress = unknown> {
  input: Input
  types?: { output: Output; progress: Progress }
}

/** `returns<Output, Progress>()(inputSchema)`, in two steps so that the schema's type is inferred. */
export const returns =
  <Output, Progress = never>() =>
  <Input extends z.ZodType>(input: Input): Method<Input, Output, Progress> => ({ input })

export const nothing = z.strictObject({})

export type Reply<Value> = { ok: true; value: Value } | { ok: false; error: ErrorData }

/** A file on its way in or out. It has a name and never a path: the host alone decides where files go. */
export const fileSchema = z.strictObject({
  name: z.string().min(1).max(255),
  base64: z.string().max(Math.ceil(MAX.fileBytes / 3) * 4, `must be under ${MAX.fileBytes / 2 ** 20} MB`),
})
export type FileData = z.output<typeof fileSchema>

export interface Exported {
  file: FileData
  /** What the file could not show, such as a script that no font covers. */
  warnings: string[]
}
