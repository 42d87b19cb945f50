// Answers that come late, unproved or not at all. The browser host's socket lets a test stand between page and core.
import type { WebSocketRoute } from '@playwright/test'
import type { ToHost, ToPage } from '@shared/bridge'
import { winch } from '../unit/support/winch'
import { expect, test, type App } from './support'
import { openBreak } from './support/break'
import { button } from './support/plant'

/** Passes everything on, but keeps back the replies to `method` while `holding` is set. */
async function intercept(app: App, method: string) {
  let socket: WebSocketRoute
  const line = {
    holding: false,
    sent: [] as ToHost[],
    held: [] as Extract<ToPage, { type: 'reply' }>[],
    tell: (message: ToPage) => socket.send(JSON.stringify(message)),
    async nextHeld() {
      await expect.poll(() => line.held.length).toBeGreaterThan(0)
      return line.held.shift()!
    },
  }
  await app.page.routeWebSocket(/bridge$/, (page) => {
    const core = page.connectToServer()
    socket = page
    page.onMessage((text) => {
      line.sent.push(JSON.parse(String(text)))
      core.send(text)
    })
    core.onMessage((text) => {
      const message = JSON.parse(String(text))
      const watched = line.sent.some((call) => call.id === message.id && call.method === method)
      if (!watched || !line.holding) page.send(text)
      else if (message.type === 'reply') line.held.push(message)
    })
  })
  return line
}

test('a late answer never overwrites a newer one, and the screen works while it waits', async ({ app }) => {
  const line = await intercept(app, 'plan.solve')
  const screen = await openBreak(app, winch)
  await screen.expectFigures('86.5 %', '600 of 700', '6 h')

  line.holding = true
  await screen.field('Budget').fill('100')
  const late = await line.nextHeld()
  expect(late.reply.value.cost).toBe(100)
  await expect(screen.plan).toContainText('Searching…')
  await expect(screen.plan).not.toContainText('Proved best')
  await expect(button(app.page, 'Issue and print')).toBeDisabled()

  line.holding = false
  await screen.field('Budget').fill('300')
  await screen.expectFigures('72.1 %', '300 of 300', '3 h')
  line.tell(late)
  // The socket keeps its order, so the late answer has arrived once a later call has been answered.
  await screen.open('Why')
  await expect(screen.plan).toContainText('£100 more raises')
  await screen.expectFigures('72.1 %', '300 of 300', '3 h')
})

test('a long search shows its gap, stops with its best plan, and can be resumed', async ({ app }) => {
  const line = await intercept(app, 'plan.solve')
  line.holding = true
  const screen = await openBreak(app, winch)
  const { id, reply } = await line.nextHeld()
  const soFar = { ...reply.value, status: 'feasible', gap: 0.004 }
  line.tell({ type: 'progress', id, progress: soFar })
  await expect(screen.plan).toContainText('Best found, not proved: gap 0.4 %')
  await app.expectAccessible()

  await button(app.page, 'Stop').click()
  await expect.poll(() => line.sent).toContainEqual({ type: 'stop', id })
  line.tell({ type: 'reply', id, reply: { ok: true, value: soFar } })
  line.holding = false
  await expect(button(app.page, 'Search longer')).toBeFocused()
  await button(app.page, 'Search longer').click()
  await expect(screen.plan).toContainText('Proved best')
  const searches = line.sent.filter(({ method }) => method === 'plan.solve')
  expect(searches.map(({ input }) => input.seconds)).toEqual([undefined, 120])
})

test('a search that fails says so, and is tried again', async ({ app }) => {
  const line = await intercept(app, 'plan.solve')
  const screen = await openBreak(app, winch)
  await screen.expectFigures('86.5 %', '600 of 700', '6 h')
  line.holding = true
  await screen.untap('P-1')
  const { id } = await line.nextHeld()
  const error = { kind: 'internal', message: 'The solver ended unexpectedly.', faults: [] }
  line.tell({ type: 'reply', id, reply: { ok: false, error } })
  await expect(screen.plan.getByRole('alert')).toContainText(error.message)
  await expect(screen.headline).toBeHidden()
  await app.expectAccessible()

  line.holding = false
  await button(app.page, 'Try again').click()
  await screen.expectFigures('92.5 %', '400 of 700', '4 h')
})

test('a curve is drawn as it comes, and the plan never waits for it', async ({ app }) => {
  const line = await intercept(app, 'plan.curve')
  line.holding = true
  const screen = await openBreak(app, winch)
  await screen.open('Trade-offs')
  await button(app.page, 'Show as a table').click()
  const { id, reply } = await line.nextHeld()
  const points = reply.value.points.slice(0, 2)
  line.tell({ type: 'progress', id, progress: { status: 'feasible', thinned: true, points } })
  await expect(app.page.getByRole('rowheader')).toHaveText(['£0', '£100'])

  await screen.untap('P-1')
  await screen.expectFigures('92.5 %', '400 of 700', '4 h')
  expect(line.sent).toContainEqual({ type: 'stop', id })
})
