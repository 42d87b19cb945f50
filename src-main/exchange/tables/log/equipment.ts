// Finds the components that a log names, however it spells them.
import { partsTakenBy, type Action } from '@shared/model/equipment'
import type { Removed, Setup, TaskSetup } from '@shared/model/system'
import { folded, quoted } from '../reader/cells'

export interface Equipment {
  setup: Setup
  /** What has left the set-up, which old entries still name. */
  removed: Record<string, Removed>
  /** By id, the names under which the log holds tasks, some of which may have left the set-up. */
  tasksLogged?: ReadonlyMap<string, string>
}

export interface KnownTask {
  id: string
  name: string
  /** None for one that has left the set-up. */
  usual?: TaskSetup
}

export interface Known {
  id: string
  subsystem: string
  /** None for a subsystem. */
  tag?: string
  actions: Action[]
  gone?: boolean
}

export function everythingIn({ setup, removed }: Equipment): Known[] {
  const present = setup.subsystems.flatMap(({ id, name: subsystem, actions, components }): Known[] => [
    { id, subsystem, actions },
    ...components.map((component) => ({
      id: component.id,
      subsystem,
      tag: component.tag,
      actions: component.actions ?? actions,
    })),
  ])
  return [
    ...present,
    ...Object.entries(removed).map(([id, { subsystem, tag }]) => ({
      id,
      subsystem,
      tag,
      actions: [],
      gone: true,
    })),
  ]
}

/** From the strictest to the loosest, at which "p 101a" is P-101A, and 7 is the 007 that a spreadsheet has shortened. */
const SPELLINGS: ((name: string) => string)[] = [
  (name) => name,
  folded,
  (name) =>
    folded(name)
      .replace(/^(no\.|#) ?/, '')
      .replace(/(?<!\d)0+(?=\d)/g, '')
      .replace(/(?<!\d)[\s._:,/-]|[\s._:,/-](?!\d)/g, ''),
]

/** Why a lookup found nothing. A `stranger` is no part of the system, as against one of several that it could be. */
export interface Miss {
  cause: string
  stranger?: boolean
}

export interface Finder {
  subsystem(name: string): Known | Miss
  /** With no `tag`, the subsystem's only component. */
  component(subsystem: string | undefined, tag: string | undefined): Known | Miss
  task(name: string): KnownTask | Miss
  /** The set-up's spelling of a part that its actions name. */
  part(name: string): string | undefined
}

type Keys = (known: Known, spell: (name: string) => string) => string[]

function lookupIn(all: Known[], keysOf: Keys): (key: (spell: (name: string) => string) => string) => Known[] {
  const indexes: Map<string, Known[]>[] = []
  const indexFor = (spell: (name: string) => string): Map<string, Known[]> => {
    const index = new Map<string, Known[]>()
    for (const known of all) {
      for (const key of keysOf(known, spell)) {
        const holders = index.get(key)
        if (!holders) index.set(key, [known])
        // What is gone never stands in the way of what is there.
        else if (!known.gone) holders.push(known)
      }
    }
    return index
  }
  return (key) => {
    for (const [level, spell] of SPELLINGS.entries()) {
      const found = (indexes[level] ??= indexFor(spell)).get(key(spell))
      if (found) return found
    }
    return []
  }
}

/** By the name as it is, or else whatever its case and spacing. Of two alike, the later is found. */
function byName<Thing>(things: [name: string, Thing][]): (name: string) => Thing | undefined {
  const [exact, loose] = [new Map(things), new Map(things.map(([name, thing]) => [folded(name), thing]))]
  return (name) => exact.get(name) ?? loose.get(folded(name))
}

function taskFinder({ setup, tasksLogged = new Map() }: Equipment): Finder['task'] {
  const present = new Map(setup.tasks?.map((usual) => [usual.id, { id: usual.id, name: usual.name, usual }]))
  const find = byName<KnownTask>([
    ...[...tasksLogged].map(([id, name]): [string, KnownTask] => [name, present.get(id) ?? { id, name }]),
    ...[...present.values()].map((task): [string, KnownTask] => [task.name, task]),
  ])
  return (name) => find(name) ?? { cause: `${setup.name} has no task called ${quoted(name)}`, stranger: true }
}

export function finderOf(equipment: Equipment): Finder {
  const all = everythingIn(equipment)
  const subsystems = lookupIn(
    all.filter(({ tag }) => tag === undefined),
    ({ subsystem }, spell) => [spell(subsystem)],
  )
  const components = lookupIn(
    all.filter(({ tag }) => tag !== undefined),
    ({ subsystem, tag = '' }, spell) => [
      `${subsystem}\n${spell(tag)}`,
      `${subsystem}\n`,
      `\n${spell(tag)}`,
      `\n${spell(`${subsystem} ${tag}`)}`,
    ],
  )
  const subsystem = (name: string): Known | Miss =>
    subsystems((spell) => spell(name)).at(0) ?? {
      cause: `${equipment.setup.name} has no subsystem called ${quoted(name)}`,
      stranger: true,
    }

  const parts = new Set(all.flatMap(({ actions }) => actions.flatMap(partsTakenBy).map(([part]) => part)))

  return {
    subsystem,
    task: taskFinder(equipment),
    part: byName([...parts].map((part) => [part, part])),
    component(within, tag) {
      const owner = within === undefined ? undefined : subsystem(within)
      if (owner && 'cause' in owner) return owner
      const found = components(
        (spell) => `${owner?.subsystem ?? ''}\n${tag === undefined ? '' : spell(tag) || tag}`,
      )
      if (found.length === 1) return found[0]
      const place = owner ? quoted(owner.subsystem) : equipment.setup.name
      if (tag === undefined) return { cause: `is empty: say which component of ${place} is meant` }
      if (found.length === 0)
        return { cause: `${place} has no component tagged ${quoted(tag)}`, stranger: true }
      const advice = owner ? 'Write the tag as it is in the set-up' : 'Add a Subsystem column'
      return { cause: `${found.length} components could be ${quoted(tag)}. ${advice}` }
    },
  }
}
