// Up to version 2, a plan whose jobs were being ticked off was kept in its break's settings. It becomes a work order.
import type Database from 'better-sqlite3'

// As much of version 2's documents as is read here.
interface Action {
  kind: string
  name?: string
  on: string
  ageFactor: number
  time: number
}
interface Subsystem {
  id: string
  name: string
  actions: Action[]
  components: { id: string; tag: string; failed: boolean; actions?: Action[] }[]
}
interface Amounts {
  cost: number
  time: number
}
interface Job extends Amounts {
  component: string
  action: string
  kind: string
  part?: string
  preventive: boolean
}
type Crews = Record<string, { names?: string[] }>
interface InHand {
  scenario: { subsystems: Subsystem[]; crews: Crews }
  plan: { subsystems: { name: string; jobs: Job[]; overhead: Amounts }[] }
  inputs: string
  workBefore: number[]
}
interface Documents {
  setup: { subsystems: Subsystem[]; crews: Crews }
  settings: { crews: Crews; inHand?: InHand }
}
interface Row {
  id: number
  at: string
  kind: string
  entry: string
}

interface Item extends Amounts {
  id: string
  key: string
  job?: { part?: string }
}

/** The set-up may have been edited since. What cannot be found again by name or place gets an id that nothing has. */
function finderIn(
  { subsystems }: Documents['setup'],
  { scenario }: InHand,
): (index: number, tag?: string) => { id: string; actions?: Action[] } {
  return (index, tag) => {
    const planned = scenario.subsystems[index]
    const subsystem = subsystems.find(({ name }) => name === planned.name) ?? subsystems.at(index)
    const found = tag === undefined ? subsystem : subsystem?.components.find((each) => each.tag === tag)
    return {
      id: found?.id ?? `lost ${index} ${tag?.slice(0, 40)}`,
      actions: found?.actions ?? subsystem?.actions,
    }
  }
}

function itemsAndFailures(setup: Documents['setup'], inHand: InHand): { items: Item[]; failed: string[] } {
  const find = finderIn(setup, inHand)
  const items = inHand.plan.subsystems.flatMap(({ jobs, overhead }, index): Item[] => [
    ...jobs.map(({ component, action, kind, cost, time, part, preventive }) => {
      const { id, actions = [] } = find(index, component)
      const usual = actions.find(
        ({ name, kind, on }) => (name ?? kind) === action && on !== (preventive ? 'failed' : 'working'),
      )
      const job = {
        componentId: id,
        action,
        kind,
        ageFactor: usual?.ageFactor ?? 1,
        cost,
        time: usual?.time ?? time,
        part,
      }
      return { id, key: `${index} ${component}`, job, cost, time: job.time }
    }),
    ...(overhead.cost > 0 || overhead.time > 0
      ? [{ id: find(index).id, key: `${index} `, cost: overhead.cost, time: overhead.time }]
      : []),
  ])
  const failed = inHand.scenario.subsystems.flatMap(({ components }, index) =>
    (Array.isArray(components) ? components : []).flatMap(({ tag, failed }) =>
      failed ? find(index, tag).id : [],
    ),
  )
  return { items, failed }
}

function idsIn({ entry }: Row): string[] {
  const work = JSON.parse(entry) as Record<
    'jobs' | 'overheads',
    { componentId?: string; subsystemId?: string }[]
  >
  return [...work.jobs, ...work.overheads].map(
    ({ componentId, subsystemId }) => componentId ?? subsystemId ?? '',
  )
}

function failedIn({ entry }: Row): string[] {
  const { changes = [] } = JSON.parse(entry) as { changes?: { componentId: string; failed?: boolean }[] }
  return changes.flatMap(({ componentId, failed }) => (failed ? componentId : []))
}

/** The work from the plan's first tick on. A job whose component was marked failed afterwards is not what began it. */
function ticksIn(entries: Row[], items: Item[]): Row[] {
  const planned = new Set(items.map(({ id }) => id))
  const first = entries.findIndex((entry, index) => {
    if (entry.kind !== 'work') return false
    const failedLater = new Set(entries.slice(index).flatMap(failedIn))
    return idsIn(entry).some((id) => planned.has(id) && !failedLater.has(id))
  })
  return first < 0 ? [] : entries.slice(first).filter(({ kind }) => kind === 'work')
}

/** People's names could be given after the first tick, and were shown on the plan. */
function withPresentNames({ setup, settings }: Documents, scenario: InHand['scenario']): InHand['scenario'] {
  const [usual, present] = [setup.crews, settings.crews].map((crews) => new Map(Object.entries(crews)))
  const crews = Object.entries(scenario.crews).map(([name, crew]) => [
    name,
    { ...crew, names: present.get(name)?.names ?? usual.get(name)?.names },
  ])
  return { ...scenario, crews: Object.fromEntries(crews) }
}

function upgrade(database: Database.Database, systemId: number, documents: Documents, inHand: InHand): void {
  const mission = database
    .prepare<[number], Pick<Row, 'id' | 'at'>>(
      `SELECT id, at FROM log WHERE system_id = ? AND kind = 'mission' ORDER BY at DESC, id DESC LIMIT 1`,
    )
    .get(systemId)
  const thisBreak = database
    .prepare<[number, string, number], Row>(
      `SELECT id, at, kind, entry FROM log WHERE system_id = ? AND (at, id) > (?, ?) ORDER BY at, id`,
    )
    .all(systemId, mission?.at ?? '', mission?.id ?? 0)
    .filter(({ id }) => !inHand.workBefore.includes(id))
  const { items, failed } = itemsAndFailures(documents.setup, inHand)
  const ticks = ticksIn(thisBreak, items)
  // A plan with no tick counted for nothing.
  if (ticks.length === 0) return

  const done = new Set(ticks.flatMap(idsIn))
  const toDo = items.filter(({ id }) => !done.has(id))
  const [state, endedAt] = toDo.length > 0 ? ['open', null] : ['closed', ticks[ticks.length - 1].at]
  const number = Number(
    database
      .prepare('INSERT INTO work_orders (system_id, state, ended_at) VALUES (?, ?, ?)')
      .run(systemId, state, endedAt).lastInsertRowid,
  )

  const { at } = ticks[0]
  const startsAt =
    mission && inHand.workBefore.length === 0 && mission.at.slice(0, 10) === at.slice(0, 10) ? mission.at : at
  const lastEntryId = ticks.reduce((least, { id }) => Math.min(least, id), Infinity) - 1
  const terms = { revision: 1, issuedAt: at, startsAt, items, inputs: inHand.inputs, failed, lastEntryId }
  const planned = { scenario: withPresentNames(documents, inHand.scenario), plan: inHand.plan }
  database
    .prepare('INSERT INTO order_revisions VALUES (?, 1, ?, ?)')
    .run(number, JSON.stringify(terms), JSON.stringify(planned))

  const tag = database.prepare(
    `UPDATE log SET entry = json_set(entry, '$.order', CAST(? AS INTEGER)) WHERE id = ?`,
  )
  for (const { id } of ticks) tag.run(number, id)
  const reserve = database.prepare(
    'INSERT INTO reservations SELECT ?, part, 1 FROM stock WHERE part = ? ON CONFLICT DO UPDATE SET quantity = quantity + 1',
  )
  for (const { job } of toDo) if (job?.part !== undefined) reserve.run(number, job.part)
}

export function ordersFromPlansInHand(database: Database.Database): void {
  const rows = database
    .prepare<[], { id: number; setup: string; settings: string }>(
      'SELECT id, setup, settings FROM systems JOIN breaks ON system_id = id ORDER BY id',
    )
    .all()
  for (const row of rows) {
    const documents: Documents = { setup: JSON.parse(row.setup), settings: JSON.parse(row.settings) }
    if (documents.settings.inHand) upgrade(database, row.id, documents, documents.settings.inHand)
  }
}
