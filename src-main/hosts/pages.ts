import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'

export interface Page {
  status: number
  headers: Record<string, string>
  body: Buffer
}

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2'],
])

/** Plain names joined by slashes. None starts with a dot or holds an escape, so none leaves the folder. */
const BUILT_PATH = /^(\/[\w-][\w.-]*)+$/

function headersFor(type: string, connect: string): Record<string, string> {
  const policy = [
    "default-src 'none'",
    "script-src 'self'",
    // Pop-ups and lists are placed with inline styles.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    `connect-src ${connect}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ]
  return {
    'Content-Type': type,
    'Content-Security-Policy': policy.join('; '),
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'no-store',
  }
}

export function refusal(status: number, message: string): Page {
  return { status, headers: headersFor('text/plain; charset=utf-8', "'none'"), body: Buffer.from(message) }
}

/** One of the renderer's built files. `connect` is the only address that the page may connect to. */
export async function readPage(folder: string, path: string, connect = "'none'"): Promise<Page> {
  const file = path === '/' ? '/index.html' : path
  const type = BUILT_PATH.test(file) && TYPES.get(extname(file))
  const body = type && (await readFile(join(folder, file)).catch(() => undefined))
  if (!type || !body) return refusal(404, 'There is no such page.')
  return { status: 200, headers: headersFor(type, connect), body }
}
