// Stopwatches that run inside the page, so that driving the browser is no part of what they measure.
import type { Locator, Page } from '@playwright/test'

export interface Timing {
  /** By the clock. */
  elapsed: number
  /** The page's own thread, which a busy machine disturbs much less. */
  cpu: number
}

async function withCpuTime<Result>(page: Page, work: () => Promise<Result>) {
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  const busy = async () => {
    const { metrics } = await session.send('Performance.getMetrics')
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration')!.value
  }
  const before = await busy()
  const result = await work()
  const cpu = (await busy()) - before
  await session.detach()
  return { result, cpu }
}

/** From the release of a click on `target` to the end of the first frame that shows `goal`, a CSS selector. */
export async function timeClick(target: Locator, goal: string): Promise<Timing> {
  const page = target.page()
  const { x, y, width, height } = (await target.boundingBox())!
  await page.mouse.move(x + width / 2, y + height / 2)
  await page.mouse.down()

  const stopwatch = await page.evaluateHandle((goal) => {
    const elapsed = new Promise<number>((painted) => {
      addEventListener('pointerup', ({ timeStamp }) => watch(timeStamp), { once: true })
      function watch(began: number) {
        const observer = new MutationObserver(() => {
          if (!document.querySelector(goal)) return
          observer.disconnect()
          requestAnimationFrame(() => setTimeout(() => painted(performance.now() - began)))
        })
        observer.observe(document.body, { subtree: true, childList: true, attributes: true })
      }
    })
    return { elapsed }
  }, goal)
  const { result, cpu } = await withCpuTime(page, async () => {
    await page.mouse.up()
    return stopwatch.evaluate(({ elapsed }) => elapsed)
  })
  return { elapsed: result, cpu }
}

const FRAMES = 180
const PIXELS_A_FRAME = 40

/** Each frame's length while a list scrolls briskly. The CPU time is the mean. */
export async function timeScrolling(list: Locator): Promise<Timing[]> {
  const { result, cpu } = await withCpuTime(list.page(), () =>
    list.evaluate(
      async (scroller, [frames, step]) => {
        const lengths: number[] = []
        let last = await new Promise(requestAnimationFrame)
        while (lengths.length < frames) {
          scroller.scrollBy(0, step)
          const now = await new Promise(requestAnimationFrame)
          lengths.push(now - last)
          last = now
        }
        return lengths
      },
      [FRAMES, PIXELS_A_FRAME],
    ),
  )
  return result.map((elapsed) => ({ elapsed, cpu: cpu / FRAMES }))
}
