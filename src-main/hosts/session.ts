import type { Reply } from '@shared/api/method'
import { encode, MAX_MESSAGE_BYTES, type ToHost } from '@shared/bridge'
import { toErrorData } from '@shared/errors'
import * as z from 'zod'

/** Answers one call of the contract, whose method and input it checks itself. */
export type Answer = (
  method: string,
  input: unknown,
  options: { signal?: AbortSignal; progress?: (progress: unknown) => void },
) => Promise<Reply<unknown>>

export interface Session {
  /** Takes a message from the page. Anything else is ignored, having no call to answer to. */
  receive(text: unknown): void
  /** Stops the page's searches, when it closes or reloads. */
  stopAll(): void
}

const id = z.string().max(64)
const messageSchema: z.ZodType<ToHost> = z.discriminatedUnion('type', [
  z.object({ type: z.literal('call'), id, method: z.string().max(100), input: z.unknown() }),
  z.object({ type: z.literal('stop'), id }),
])

function parse(text: unknown): ToHost | undefined {
  if (typeof text !== 'string' || text.length > MAX_MESSAGE_BYTES) return undefined
  try {
    return messageSchema.parse(JSON.parse(text))
  } catch {
    return undefined
  }
}

/** The host's end of one page's calls, whatever carries them. */
export function openSession(answer: Answer, send: (text: string) => void): Session {
  const running = new Map<string, AbortController>()

  async function run(id: string, method: string, input: unknown): Promise<void> {
    const stop = new AbortController()
    running.set(id, stop)
    try {
      const reply = await answer(method, input, {
        signal: stop.signal,
        progress: (progress) => send(encode({ type: 'progress', id, progress })),
      })
      send(encode({ type: 'reply', id, reply }))
    } catch (error) {
      send(encode({ type: 'reply', id, reply: { ok: false, error: toErrorData(error) } }))
    } finally {
      running.delete(id)
    }
  }

  return {
    receive(text) {
      const message = parse(text)
      if (message?.type === 'stop') running.get(message.id)?.abort()
      if (message?.type === 'call') void run(message.id, message.method, message.input)
    },
    stopAll: () => running.forEach((stop) => stop.abort()),
  }
}
