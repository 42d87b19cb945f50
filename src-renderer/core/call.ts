import type { InputOf, MethodName, OutputOf, ProgressOf } from '@shared/api'
import type { Reply } from '@shared/api/method'
import { encode, MAX_MESSAGE_BYTES, type ToPage } from '@shared/bridge'
import { AppError, fromErrorData, toErrorData } from '@shared/errors'
import { bridge } from './bridge'

interface CallOptions<Progress> {
  /** Asks the work to stop. The call still answers, with the best so far; work with none fails as `stopped`. */
  signal?: AbortSignal
  onProgress?: (progress: Progress) => void
}

interface Waiting {
  progress(progress: unknown): void
  reply(reply: Reply<unknown>): void
}

const waiting = new Map<string, Waiting>()

const LOST =
  'This page has lost touch with Turnaround. If it was closed, start it again and use the address that it prints.'

bridge.listen(
  (text) => {
    const message = JSON.parse(text) as ToPage
    if (message.type === 'progress') waiting.get(message.id)?.progress(message.progress)
    else waiting.get(message.id)?.reply(message.reply)
  },
  () => {
    const error = toErrorData(new AppError('storage', LOST))
    for (const caller of waiting.values()) caller.reply({ ok: false, error })
  },
)

export function valueOf<Value>(reply: Reply<Value>): Value {
  if (reply.ok) return reply.value
  throw fromErrorData(reply.error)
}

/** A character takes three bytes at most, so most texts need no measuring. */
const isTooLarge = (text: string): boolean =>
  text.length * 3 > MAX_MESSAGE_BYTES && new Blob([text]).size > MAX_MESSAGE_BYTES

/** Calls the core, and throws an `AppError` if it refuses. The input travels as JSON, so it may be reactive. */
export async function call<Name extends MethodName>(
  method: Name,
  input: InputOf<Name>,
  { signal, onProgress }: CallOptions<ProgressOf<Name>> = {},
): Promise<OutputOf<Name>> {
  const id = crypto.randomUUID()
  const text = encode({ type: 'call', id, method, input })
  if (isTooLarge(text)) throw new AppError('too-large', 'This is more than Turnaround can take in one go.')

  const stop = (): void => bridge.send(encode({ type: 'stop', id }))
  const reply = await new Promise<Reply<unknown>>((resolve) => {
    waiting.set(id, { reply: resolve, progress: (progress) => onProgress?.(progress as ProgressOf<Name>) })
    bridge.send(text)
    if (signal?.aborted) stop()
    signal?.addEventListener('abort', stop)
  })
  waiting.delete(id)
  signal?.removeEventListener('abort', stop)
  return valueOf(reply) as OutputOf<Name>
}
