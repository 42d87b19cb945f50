import type { FileData, Reply } from '@shared/api/method'
import { SOCKET_PATH, type Bridge } from '@shared/bridge'
import { toErrorData } from '@shared/errors'
import { bytesOf, readFile } from './file-data'

/** A download may start well after the click, and needs its address until then. */
const DOWNLOAD_LIFE_MS = 60_000

async function download(file: FileData): Promise<Reply<boolean>> {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(new Blob([bytesOf(file)], { type: 'application/octet-stream' }))
  link.download = file.name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFE_MS)
  return { ok: true, value: true }
}

async function upload(extensions: string[]): Promise<Reply<FileData | null>> {
  const input = document.createElement('input')
  input.type = 'file'
  input.accept = extensions.map((extension) => `.${extension}`).join(',')
  await new Promise((closed) => {
    input.addEventListener('change', closed)
    input.addEventListener('cancel', closed)
    input.click()
  })
  const file = input.files?.[0]
  try {
    return { ok: true, value: file ? await readFile(file) : null }
  } catch (error) {
    return { ok: false, error: toErrorData(error) }
  }
}

/**
 * Calls share one WebSocket. As separate requests they could overtake each other, and six long searches
 * would use up the browser's connections and hold back the plan.
 */
export function browserBridge(): Bridge {
  let socket: WebSocket | undefined
  let listener: { heard: (text: string) => void; lost: () => void } | undefined

  function connect(): WebSocket {
    const opened = new WebSocket(`ws://${location.host}${location.pathname}${SOCKET_PATH}`)
    opened.addEventListener('message', (event: MessageEvent<string>) => listener?.heard(event.data))
    opened.addEventListener('close', () => {
      socket = undefined
      listener?.lost()
    })
    return opened
  }

  return {
    send(text) {
      const current = (socket ??= connect())
      if (current.readyState === WebSocket.OPEN) current.send(text)
      else current.addEventListener('open', () => current.send(text))
    },
    listen(heard, lost) {
      listener = { heard, lost }
    },
    saveFile: download,
    pickFile: upload,
    // A browser tab has no menus of ours.
    offerCommands: () => undefined,
    onCommand: () => undefined,
  }
}
