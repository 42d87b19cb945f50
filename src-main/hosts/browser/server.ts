import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { MAX_MESSAGE_BYTES, SOCKET_PATH } from '@shared/bridge'
import { WebSocketServer, type WebSocket } from 'ws'
import { readPage, refusal, type Page } from '../pages'
import { openSession, type Answer } from '../session'

const LOOPBACK = '127.0.0.1'

interface ServerSettings {
  answer: Answer
  rendererFolder: string
  /** Any free port is taken when this one is not. */
  port: number
}

export interface RunningServer {
  /** Holds the token, in the path: a cookie would be sent to every other port of this computer too. */
  address: string
  close(): Promise<void>
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening')
  } catch {
    await once(server.listen(0, LOOPBACK), 'listening')
  }
  return (server.address() as AddressInfo).port
}

const hasBody = ({ headers }: IncomingMessage): boolean =>
  'transfer-encoding' in headers || Number(headers['content-length']) > 0

function carryCalls(socket: WebSocket, answer: Answer): void {
  const session = openSession(answer, (text) => socket.send(text))
  socket.on('message', (data) => session.receive(data.toString()))
  socket.on('close', session.stopAll)
  // A broken or oversized message: the library has already begun to close the socket.
  socket.on('error', session.stopAll)
}

/** Serves the renderer and its calls to the one page that knows this launch's token. */
export async function startServer({ answer, rendererFolder, port }: ServerSettings): Promise<RunningServer> {
  const server = createServer()
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES })
  const host = `${LOOPBACK}:${await listen(server, port)}`
  const origin = `http://${host}`
  const prefix = Buffer.from(`/${randomBytes(24).toString('hex')}/`)

  /** The path after the token, if the request comes from our own page or the address bar. */
  function admittedPath({ url = '', headers }: IncomingMessage): string | undefined {
    if (headers.host !== host || (headers.origin ?? origin) !== origin) return undefined
    const given = Buffer.from(url.slice(0, prefix.length))
    if (given.length !== prefix.length || !timingSafeEqual(given, prefix)) return undefined
    return url.slice(prefix.length - 1).split('?')[0]
  }

  async function pageFor(request: IncomingMessage): Promise<Page> {
    const path = admittedPath(request)
    if (!path) return refusal(403, 'Open Turnaround at the address that it printed when it last started.')
    if (request.method !== 'GET') return refusal(405, 'Pages can only be read.')
    if (hasBody(request)) return refusal(413, 'A request for a page carries nothing.')
    return readPage(rendererFolder, path, `ws://${host}`)
  }

  server.on('request', async (request, response) => {
    const { status, headers, body } = await pageFor(request)
    // Closing after a refusal means that no request's body is ever read.
    response.writeHead(status, status === 200 ? headers : { ...headers, Connection: 'close' }).end(body)
  })

  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy())
    if (admittedPath(request) === `/${SOCKET_PATH}` && request.headers.origin === origin)
      sockets.handleUpgrade(request, socket, head, (opened) => carryCalls(opened, answer))
    else socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => socket.destroy())
  })

  return {
    address: `${origin}${prefix.toString()}`,
    async close() {
      for (const socket of sockets.clients) socket.terminate()
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}
