// How the page and its host talk. Both hosts carry the same text, so a call behaves alike in each.
import type { FileData, Reply } from './api/method'
import type { CommandName } from './commands'
import { MAX } from './model/limits'

export type ToHost =
  | { type: 'call'; id: string; method: string; input: unknown }
  /** The call still gets its reply, with the best that the work has so far. */
  | { type: 'stop'; id: string }

export type ToPage =
  { type: 'progress'; id: string; progress: unknown } | { type: 'reply'; id: string; reply: Reply<unknown> }

/** What a host gives the page. Nothing here takes or gives a file's path. */
export interface Bridge {
  /** Takes an encoded `ToHost`. */
  send(text: string): void
  /** `heard` gets each encoded `ToPage`. After `lost`, the calls under way will never be answered. */
  listen(heard: (text: string) => void, lost: () => void): void
  /** False when the user cancels. */
  saveFile(file: FileData): Promise<Reply<boolean>>
  /** Null when the user cancels. Extensions have no dot. */
  pickFile(extensions: string[]): Promise<Reply<FileData | null>>
  /** Says which commands the screen can carry out now, so that the menus grey out the rest. */
  offerCommands(names: CommandName[]): void
  onCommand(chosen: (name: CommandName) => void): void
}

/** Room for the largest file in base64, and for what goes with it. */
export const MAX_MESSAGE_BYTES = MAX.fileBytes * 1.5

/** The browser host's socket, relative to the page. */
export const SOCKET_PATH = 'bridge'

/** JSON that keeps infinities, such as an open-ended bound: `JSON.parse` reads 1e999 as one. */
export function encode(message: ToHost | ToPage): string {
  const plain = JSON.stringify(message)
  if (!plain.includes('null')) return plain
  const mark = `infinite${Math.random().toString(36).slice(2)}`
  const marked = JSON.stringify(message, (_, value: unknown) => {
    if (value === Infinity) return mark
    return value === -Infinity ? `-${mark}` : value
  })
  return marked.replaceAll(`"${mark}"`, '1e999').replaceAll(`"-${mark}"`, '-1e999')
}
