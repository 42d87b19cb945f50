// Electron's security checklist, by its numbers. The fuses (19) are read from the package, in tests/install.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test, type App } from './support'
import { ROOT } from './support/host'
import { startListener } from './support/listener'

const HOME = /^turnaround:\/\/app\/#\/systems$/

/** Breaches of the policy are what these tests provoke, so they must not fail them. */
function takeBreaches(app: App) {
  return app.pageErrors.splice(0).join('\n')
}

test('the page is sandboxed and isolated, and has the bridge alone (2–4, 6, 8–11, 20)', async ({ app }) => {
  const preferences = await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  )
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    nodeIntegrationInSubFrames: false,
    webSecurity: true,
    allowRunningInsecureContent: false,
    experimentalFeatures: false,
    webviewTag: false,
  })
  expect(preferences.enableBlinkFeatures ?? '').toBe('')

  const reach = await app.page.evaluate(async () => ({
    node: ['require', 'process', 'Buffer', 'module', 'electron'].filter((name) => name in window),
    bridge: Object.keys(window.turnaround).sort(),
    given: await new Promise((resolve) => {
      window.turnaround.listen((...given) => resolve(given.map((each) => typeof each)))
      window.turnaround.send(JSON.stringify({ type: 'call', id: 'x', method: 'settings.get', input: {} }))
    }),
  }))
  expect(reach).toEqual({
    node: [],
    bridge: ['listen', 'offerCommands', 'onCommand', 'pickFile', 'saveFile', 'send'],
    given: ['string'],
  })
})

test('the page comes from a secure scheme of its own, and runs no other script (1, 7, 18)', async ({
  app,
}) => {
  await expect(app.page).toHaveURL(HOME)
  const outcome = await app.page.evaluate(async () => {
    const script = (fields: object) =>
      document.head.append(Object.assign(document.createElement('script'), fields))
    script({ text: 'window.ran = "inline"' })
    script({ src: 'data:text/javascript,window.ran = "data"' })
    setTimeout('window.ran = "eval"')
    await new Promise((resolve) => setTimeout(resolve, 200))
    return { secure: isSecureContext, ran: window.ran }
  })
  expect(outcome).toEqual({ secure: true, ran: undefined })
  expect(takeBreaches(app)).toContain("script-src 'self'")
})

test('every permission is denied (5)', async ({ app }) => {
  const answers = await app.page.evaluate(async () => [
    await Notification.requestPermission(),
    ...(await Promise.all(
      ['geolocation', 'camera', 'microphone', 'clipboard-read'].map(
        async (name) => (await navigator.permissions.query({ name })).state,
      ),
    )),
  ])
  expect(answers).toEqual(Array(5).fill('denied'))
})

test('the page can open no other page (12–15)', async ({ app }) => {
  const listener = await startListener()
  const file = join(app.dataFolder, 'other.html')
  writeFileSync(file, '<h1>Other</h1>')
  await app.electron.evaluate(({ shell }) => {
    globalThis.handedOver = []
    shell.openExternal = async (address) => void globalThis.handedOver.push(address)
  })

  for (const address of [`http://${listener.host}/`, pathToFileURL(file).href, 'turnaround://other/']) {
    await app.page.evaluate(async (address) => {
      const add = (tag: string, fields: object) =>
        document.body.appendChild(Object.assign(document.createElement(tag), fields))
      window.open(address)
      add('a', { href: address, target: '_blank' }).click()
      add('iframe', { src: address })
      add('webview', {}).setAttribute('src', address)
      location.href = address
      await new Promise((resolve) => setTimeout(resolve, 300))
    }, address)
  }

  const open = await app.electron.evaluate(({ webContents }) => ({
    pages: webContents.getAllWebContents().map((page) => page.getURL()),
    handedOver: globalThis.handedOver,
  }))
  expect(open).toEqual({ pages: [expect.stringMatching(HOME)], handedOver: [] })
  expect(await listener.contactsByOthers()).toBe(0)
  takeBreaches(app)
})

test('the page reaches no network', async ({ app }) => {
  const listener = await startListener()
  await app.page.evaluate(
    async ([host, udpHost]) => {
      const address = `http://${host}/`
      const add = (tag: string, fields: object) =>
        document.body.appendChild(Object.assign(document.createElement(tag), fields))
      const attempts = [
        () => fetch(address, { mode: 'no-cors' }),
        () => new WebSocket(`ws://${host}`),
        () => new EventSource(address),
        () => navigator.sendBeacon(address, 'x'),
        () => import(address),
        () => new FontFace('x', `url(${address})`).load(),
        ...['img', 'script', 'audio'].map((tag) => () => add(tag, { src: address })),
        ...['stylesheet', 'preconnect', 'prefetch'].map((rel) => () => add('link', { rel, href: address })),
        () => add('a', { href: address, download: 'x' }).click(),
        // WebRTC is bound by no content security policy.
        async () => {
          const relay = { urls: `turn:${host}?transport=tcp`, username: 'x', credential: 'x' }
          const peer = new RTCPeerConnection({ iceServers: [{ urls: `stun:${udpHost}` }, relay] })
          peer.createDataChannel('x')
          await peer.setLocalDescription()
        },
      ]
      await Promise.allSettled(attempts.map(async (attempt) => attempt()))
      await new Promise((resolve) => setTimeout(resolve, 1500))
    },
    [listener.host, listener.udpHost],
  )
  expect(takeBreaches(app)).toContain("connect-src 'none'")

  // Were the policy lost, the session would still refuse.
  const behindThePolicy = await app.electron.evaluate(
    ({ net }, host) => net.fetch(`http://${host}/`).then(() => 'reached', String),
    listener.host,
  )
  expect(behindThePolicy).toContain('ERR_BLOCKED_BY_CLIENT')
  expect(await listener.contactsByOthers()).toBe(0)
  const spelling = await app.electron.evaluate(({ session }) =>
    session.defaultSession.isSpellCheckerEnabled(),
  )
  expect(spelling).toBe(false)
})

test('the page can name no file path', async ({ app }) => {
  const target = join(app.dataFolder, 'kept.svg')
  writeFileSync(target, '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>')
  await app.electron.evaluate(({ dialog }) => {
    dialog.showSaveDialog = dialog.showOpenDialog = () => Promise.reject(new Error('A dialog was shown.'))
  })

  const replies = await app.page.evaluate((target) => {
    const { saveFile, pickFile } = window.turnaround
    const names = [target, '../kept.svg', '..\\kept.svg', 'C:kept.svg', '..', '']
    return Promise.all([
      ...names.map((name) => saveFile({ name, base64: '' })),
      saveFile({ name: 'kept.svg', base64: '', path: target }),
      saveFile(target),
      pickFile([target]),
      pickFile(target),
    ])
  }, target)
  expect(replies.map(({ error }) => error?.kind)).toEqual(Array(10).fill('invalid'))
  await expect(
    app.call('import.scenario', { file: { name: 'x', base64: '', path: target } }),
  ).rejects.toThrow('path')
  expect(readFileSync(target, 'utf8')).toContain('<svg')

  // The app's own icon lies two folders above the page's files.
  const climbs = ['../../', '..%2f..%2f', '%2e%2e/%2e%2e/', '..%5c..%5c', '/../../']
  const shown = await app.page.evaluate(
    (addresses) =>
      Promise.all(
        addresses.map((src) =>
          Object.assign(new Image(), { src })
            .decode()
            .then(
              () => src,
              () => '',
            ),
        ),
      ),
    [
      await app.page.locator('link[rel=icon]').evaluate(({ href }) => href),
      pathToFileURL(target).href,
      ...climbs.map((climb) => `turnaround://app/${climb}resources/icon.png`),
    ],
  )
  expect(shown.map(Boolean)).toEqual([true, ...Array(6).fill(false)])
  takeBreaches(app)
})

test('no other window is answered, though it has the same preload (17)', async ({ app }) => {
  const replies = await app.electron.evaluate(
    async ({ BrowserWindow }, preload) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload } })
      await other.loadURL('turnaround://app/no-such-page')
      const heard = await other.webContents.executeJavaScript(`
        window.heard = []
        turnaround.listen((text) => heard.push(text))
        turnaround.send('{"type":"call","id":"1","method":"stock.set","input":{"name":"Planted","quantity":1}}')
        turnaround.pickFile(['csv']).then((reply) => [...heard, reply])`)
      other.destroy()
      return heard
    },
    join(ROOT, 'out/preload/preload.cjs'),
  )
  expect(replies).toMatchObject([{ ok: false, error: { message: expect.stringContaining('own page') } }])
  expect(await app.call('stock.list', {})).toEqual([])
})
