import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'

/** Stands in for the network: a server on 127.0.0.1 that counts every connection and datagram. */
export async function startListener() {
  let contacts = 0
  const server = createServer((_, response) => response.end('reached')).on('connection', () => contacts++)
  const datagrams = createSocket('udp4').on('message', () => contacts++)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  await once(datagrams.bind(0, '127.0.0.1'), 'listening')
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`
  return {
    host,
    udpHost: `127.0.0.1:${datagrams.address().port}`,
    /** Connects once itself, to show that it counts and to let earlier contacts arrive. Then it closes. */
    async contactsByOthers() {
      await (await fetch(`http://${host}`)).text()
      server.close().closeAllConnections()
      datagrams.close()
      return contacts - 1
    },
  }
}
