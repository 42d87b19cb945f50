// The same real events, entered in any order and by any route, give the same history, or ask.
import { expect, it } from 'vitest'
import { failureCounts } from '@shared/history/outcomes'
import { scenarioOf } from '@shared/planning/scenario-of'
import { answered } from '../support/answering'
import { seeded, type Random } from '../support/random'
import { testService } from '../support/service'
import { stationSetup } from '../support/station'
import { AGE_FACTOR, hourOf, IDS, timeOf, trueStory, type Happening, type Run } from './true-story'

const SEEDS = Number(process.env.SEEDS ?? 150)
const TAGS = { a: 'P-1A', b: 'P-1B', x: 'S-1', y: 'S-2' }

const shuffled = <Item>(random: Random, items: Item[]) =>
  items
    .map((item) => ({ item, place: random.next() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item)

async function liveThrough(seed: number, call) {
  const random = seeded(seed)
  const { runs, happenings, truth, now } = trueStory(random)
  const setup = stationSetup()
  setup.subsystems[0].components[0].age = 0
  const { id: systemId } = await call('systems.create', { setup })
  const get = () => call('systems.get', { id: systemId })

  const failures = happenings.filter(({ what }) => what === 'failure')
  const jobs = happenings.filter(({ what }) => what !== 'failure')
  const isLast = (failure: Happening) => happenings.findLast(({ id }) => id === failure.id) === failure
  const routes = new Map<Happening, string>()
  const listedIn = (run: Run, id: string) =>
    failures.find(
      (each) =>
        each.run === run && each.id === id && ['timed', 'untimed', 'edited'].includes(routes.get(each)!),
    )
  for (const failure of shuffled(random, failures)) {
    const listable =
      failure.run && !listedIn(failure.run, failure.id) ? ['timed', 'timed', 'untimed', 'edited'] : []
    routes.set(failure, random.pick([...listable, 'found', ...(isLast(failure) ? ['tap', 'tap'] : [])]))
  }
  /** The failure that each component's tap was for. */
  const tapped = new Map<string, Happening>()
  const entered = new Set<Happening>()

  /** Someone who knows what happened. */
  function reply({ key, answers }) {
    const [kind, id, at] = key.split('|')
    const run = runs.find(({ end }) => timeOf(end) === at)!
    const tap = tapped.get(id)!
    switch (kind) {
      case 'same-failure':
        return listedIn(entering!, id) === tap ? 'same' : 'other'
      case 'tap-in-mission':
        return tap.hour > entering!.start ? 'during' : 'before'
      case 'tap-or-job':
        return hourOf(at) > tap.hour ? 'mended' : 'again'
      case 'failure-or-job':
        return listedIn(run, id)!.hour < jobs.find((job) => job.id === id && job.run === run)!.hour
          ? 'before'
          : 'after'
      case 'down-already':
        return listedIn(run, id) === tap &&
          answers.some(({ value }) => value === 'only-now') &&
          earlier(tap).length === 0
          ? 'only-now'
          : 'job-unlogged'
      case 'order-or-mission':
      case 'before-failure':
        return 'keep'
    }
  }
  const earlier = ({ id, hour }: Happening) =>
    failures.filter((each) => each.id === id && each.hour < hour && entered.has(each))
  let entering: Run | undefined
  const record = (entry, replaces?) => answered(call, 'log.record', { systemId, entry, replaces }, reply)
  const imported = (rows: string[]) =>
    call('import.apply', {
      file: { name: 'log.csv', base64: btoa(rows.join('\n')) },
      choices: { mended: 'left' },
      target: { kind: 'log', systemId },
    })

  const listing = (failure: Happening) => ({
    componentId: failure.id,
    ...(routes.get(failure) !== 'untimed' && { after: failure.hour - failure.run!.start }),
  })

  const missionSteps = (run: Run) => {
    const [at, length] = [timeOf(run.end), run.end - run.start]
    const listed = IDS.flatMap((id) => listedIn(run, id) ?? [])
    const [first, later] = [false, true].map((edited) =>
      listed.filter((each) => (routes.get(each) === 'edited') === edited),
    )
    async function enter() {
      entering = run
      for (const failure of first) entered.add(failure)
      const isTappedToo = first.some(({ id }) => tapped.has(id))
      if (isTappedToo || random.chance(0.75))
        await record({ kind: 'mission', at, length, failures: first.map(listing) })
      else {
        const rows = first.map((each) => `${at},${length},${TAGS[each.id]},${listing(each).after ?? ''}`)
        await imported([
          'Date,Mission length,Failed component,Failed after',
          ...(rows.length > 0 ? rows : [`${at},${length},,`]),
        ])
      }
      for (const failure of later) steps.splice(random.int(0, steps.length), 0, () => addByEditing(failure))
    }
    async function addByEditing(failure: Happening) {
      entered.add(failure)
      entering = run
      const { entries } = await call('log.list', { systemId, kind: 'mission' })
      const { id, revision, ...mission } = entries.find((entry) => entry.at === at)
      const others = mission.failures.filter(({ componentId }) => componentId !== failure.id)
      // The dialog has one line for a component, and a tap that was put into this mission is on it, and is lost.
      if (others.length < mission.failures.length && tapped.get(failure.id) !== failure)
        tapped.delete(failure.id)
      await record({ ...mission, failures: [...others, listing(failure)] }, { id, revision })
    }
    return enter
  }

  const jobStep = (job: Happening) => async () => {
    const at = timeOf(job.hour)
    const done = {
      componentId: job.id,
      action: job.what,
      kind: job.what,
      ageFactor: AGE_FACTOR,
      cost: 1,
      time: 1,
    }
    const route = random.pick(['dialog', 'dialog', 'unasked', 'import', job.run ? 'dialog' : 'order'])
    entered.add(job)
    if (route === 'dialog') return record({ kind: 'work', at, jobs: [done] })
    if (route === 'unasked') return call('log.add', { systemId, entry: { kind: 'work', at, jobs: [done] } })
    if (route === 'import')
      return imported([
        'Date,Kind,Component,Action,Age factor,Part',
        `${at},${job.what},${TAGS[job.id]},${job.what},${AGE_FACTOR},`,
      ])
    const scenario = scenarioOf(await get())
    // An order for no job at all, which leaves its close-out free to tell what was done.
    const plan = {
      status: 'feasible',
      reliability: 0,
      cost: 0,
      time: 0,
      before: 0,
      subsystems: [],
      solveMs: 0,
    }
    const { order } = await call('orders.issue', { systemId, scenario, plan, startsAt: at })
    return answered(call, 'orders.close', { number: order.number, revision: 1, at, unplanned: [done] }, reply)
  }

  async function tap(failure: Happening) {
    if ((await get()).condition[failure.id].failed) return false
    await call('log.setFailed', { systemId, componentId: failure.id, failed: true, at: timeOf(now) })
    tapped.set(failure.id, failure)
    return true
  }

  const failureSteps = failures.flatMap((failure) => {
    const found = {
      kind: 'correction',
      at: timeOf(failure.hour),
      changes: [{ componentId: failure.id, failed: true }],
    }
    const isTapped = (each: Happening) => each.id === failure.id && routes.get(each) === 'tap'
    const isUntold = () =>
      !tapped.has(failure.id) &&
      !happenings.some((each) => each.id === failure.id && each.hour >= failure.hour && entered.has(each))
    return [
      ...(routes.get(failure) === 'found' ? [() => entered.add(failure) && record(found)] : []),
      ...(routes.get(failure) === 'tap' ? [() => tap(failure)] : []),
      // A tile is often tapped before any paperwork, even for a failure that has been mended since.
      ...(!failures.some(isTapped) && random.chance(0.3) ? [async () => isUntold() && tap(failure)] : []),
    ]
  })

  const steps: (() => Promise<unknown>)[] = shuffled(random, [
    ...runs.map(missionSteps),
    ...jobs.map(jobStep),
    ...failureSteps,
  ])
  while (steps.length > 0) await steps.shift()!()
  const settleAll = async () => {
    for (let open; (open = (await call('log.questions', { systemId })).questions[0]);)
      await answered(call, 'log.answer', { systemId, key: open.key }, reply)
  }
  await settleAll()
  // A tile that already showed as failed could not be tapped.
  for (const failure of failures)
    if (routes.get(failure) === 'tap' && !tapped.has(failure.id)) await tap(failure)

  const system = await get()
  const log = (await call('log.list', { systemId, limit: 1000 })).entries.toReversed()
  const counts = failureCounts(system.setup, log)
  // Only where every failure has its time can the ages be known.
  const isTimed = (id: string) =>
    !tapped.has(id) &&
    failures.every((each) => each.id !== id || !['untimed', 'tap'].includes(routes.get(each)!))
  const told = (state, failures, id) => ({
    id,
    failed: state.failed,
    failures,
    age: isTimed(id) && state.age.toFixed(6),
  })
  return {
    recorded: IDS.map((id) => told(system.condition[id], counts.get(id) ?? 0, id)),
    real: IDS.map((id) => told(truth[id], truth[id].failures, id)),
  }
}

it(`holds the history to what really happened, in ${SEEDS} stories`, { timeout: 600_000 }, async () => {
  const { call } = testService()
  for (let seed = 1; seed <= SEEDS; seed++) {
    const { recorded, real } = await liveThrough(seed, call)
    expect(recorded, `seed ${seed}`).toEqual(real)
  }
})
