import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { AxeBuilder } from '@axe-core/playwright'
import { expect, type ElectronApplication, type Page } from '@playwright/test'
import type { InputOf, MethodName, OutputOf } from '@shared/api'
import type { Reply } from '@shared/api/method'
import type { Bridge } from '@shared/bridge'
import { extractText } from 'unpdf'
import { ROOT, type Host } from './host'

export interface SavedFile {
  name: string
  path: string
  bytes: Buffer
  /** The file's text; of a PDF, that of all its pages, with each run of white space as one space. */
  text: string
}

export const pdfText = async (bytes: Uint8Array) =>
  (await extractText(new Uint8Array(bytes), { mergePages: true })).text.replace(/\s+/g, ' ')

type Launch = (dataFolder: string) => Promise<Host & { electron?: ElectronApplication }>

/** The running app on an empty data folder of its own. */
export class App {
  readonly dataFolder: string
  /** Uncaught errors and breaches of the content security policy. A test that leaves any fails. */
  readonly pageErrors: string[] = []
  private host?: Awaited<ReturnType<Launch>>

  constructor(
    private readonly launch: Launch,
    private readonly scratch: string,
  ) {
    this.dataFolder = join(scratch, 'data')
    mkdirSync(this.dataFolder)
  }

  /** A new page after each start. */
  get page(): Page {
    return this.host!.page
  }

  /** On the desktop host only. */
  get electron(): ElectronApplication {
    return this.host!.electron!
  }

  async start(): Promise<Page> {
    this.host = await this.launch(this.dataFolder)
    this.page.on('pageerror', (error) => this.pageErrors.push(error.stack || error.message))
    this.page.on('console', (message) => {
      if (/Content.Security.Policy/.test(message.text())) this.pageErrors.push(message.text())
    })
    // A print dialog cannot be driven, so this notes what it would be given.
    const catchPrints = () => {
      window.print = () => {
        const { title, children } = document.querySelector<HTMLElement>('.printout')!
        const pages = [...children].filter(
          (page) => page instanceof HTMLImageElement && page.naturalWidth > 2000,
        )
        ;(window['prints'] ??= []).push({ name: title, pages: pages.length })
        window.dispatchEvent(new Event('afterprint'))
      }
    }
    await this.page.addInitScript(catchPrints)
    await this.page.evaluate(catchPrints)
    await this.screenShown()
    return this.page
  }

  async stop(): Promise<void> {
    // What the page was still loading fails once its host has gone.
    this.host?.page.removeAllListeners('pageerror')
    await this.host?.close()
    this.host = undefined
  }

  async restart(): Promise<Page> {
    await this.stop()
    return this.start()
  }

  /** Loads a screen afresh, such as `/spares`, so that it sees what `call` has stored. */
  async goto(route: string): Promise<void> {
    await this.page.evaluate((route) => history.replaceState(null, '', `#${route}`), route)
    await this.page.reload()
    await this.screenShown()
  }

  /** Calls the core behind the screen's back, to set a test up or to check what was stored. */
  async call<Name extends MethodName>(method: Name, input: InputOf<Name>): Promise<OutputOf<Name>> {
    const id = crypto.randomUUID()
    const reply = await this.page.evaluate(
      ([id, text]) =>
        new Promise<Reply<unknown>>((resolve) => {
          const heard = (answer: string) => {
            const message = JSON.parse(answer)
            if (message.id === id && message.type === 'reply') resolve(message.reply)
          }
          const desktop = (window as { turnaround?: Bridge }).turnaround
          if (desktop) {
            desktop.listen(heard, () => undefined)
            return desktop.send(text)
          }
          const socket = new WebSocket(`ws://${location.host}${location.pathname}bridge`)
          socket.onopen = () => socket.send(text)
          socket.onmessage = ({ data }) => {
            heard(data)
            if (data.startsWith('{"type":"reply"')) socket.close()
          }
        }),
      [id, JSON.stringify({ type: 'call', id, method, input })],
    )
    if (!reply.ok) throw new Error(`${method}: ${reply.error.message}`)
    return reply.value as OutputOf<Name>
  }

  /** `await app.saved(() => button.click())` gives the file that the click saves. */
  async saved(action: () => Promise<unknown>): Promise<SavedFile> {
    const path = await this.host!.catchSave(mkdtempSync(join(this.scratch, 'saved-')), action)
    const bytes = readFileSync(path)
    const text = path.endsWith('.pdf') ? await pdfText(bytes) : new TextDecoder().decode(bytes)
    return { name: basename(path), path, bytes, text }
  }

  /** `await app.printed(() => button.click())` gives what the click sends to the print dialog. */
  async printed(action: () => Promise<unknown>): Promise<{ name: string; pages: number }> {
    await this.page.evaluate(() => (window['prints'] = []))
    await action()
    return (await this.page.waitForFunction(() => window['prints'][0])).jsonValue()
  }

  /** `await app.pick({ name, bytes }, () => button.click())` chooses that file when the click asks for one. */
  async pick(file: { name: string; bytes: Uint8Array | string }, action: () => Promise<unknown>) {
    const path = join(mkdtempSync(join(this.scratch, 'picked-')), file.name)
    writeFileSync(path, file.bytes)
    await this.host!.answerPick(path, action)
  }

  /** Fails on any serious or critical axe finding on the screen as it stands. */
  async expectAccessible(): Promise<void> {
    await this.settle()
    // The legacy mode needs no second page, which the desktop host would refuse to open.
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze()
    const findings = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`))
    expect(findings).toEqual([])
  }

  async lookAs({ dark, ...size }: { dark: boolean; width: number; height: number }): Promise<void> {
    await this.page.setViewportSize(size)
    await this.page.emulateMedia({ colorScheme: dark ? 'dark' : 'light' })
  }

  /** Saves screenshots/NAME.png. */
  async screenshot(name: string): Promise<void> {
    await this.settle()
    await this.page.screenshot({ path: join(ROOT, 'screenshots', `${name}.png`) })
  }

  /** The frame shows first. Until its screen has come, the router can still write over the address. */
  private async screenShown(): Promise<void> {
    await this.page.getByRole('heading', { level: 1 }).waitFor()
  }

  /** Lets transitions end, since a half-faded colour is not the one that users read. */
  private async settle(): Promise<void> {
    await this.page.evaluate(async () => {
      await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)))
      const ending = document.getAnimations().filter((each) => {
        return Number(each.effect?.getComputedTiming().endTime) < 2000
      })
      await Promise.allSettled(ending.map(({ finished }) => finished))
    })
  }
}
