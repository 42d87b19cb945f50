// A set-up as it is being typed. Every field is text, so that nothing is lost when its row scrolls out of view.
import { numberText } from '@renderer/ui/number-text'
import { isBlock, type Block, type Place } from '@shared/model/blocks'
import type { Life, Overhead, Standby } from '@shared/model/equipment'
import type { ComponentSetup, Setup, SubsystemSetup } from '@shared/model/system'
import { actionDrafts, type ActionDraft } from './action-draft'
import { anyTyped, copyOf, crewText, newId, spreadText, type TranslateNeeds } from './draft-values'
import { taskDraft, type TaskDraft } from './tasks/task-draft'

export type Law = 'reliability' | 'mtbf' | 'weibull'
export type LifeField = 'reliability' | 'mtbf' | 'shape' | 'scale'

/** Each law keeps its own text, so that trying another loses nothing. */
export type LifeDraft = { law: Law } & Record<LifeField, string>

export interface ComponentDraft {
  id: string
  tag: string
  failed: boolean
  age: string
  life?: LifeDraft
  actions?: ActionDraft[]
}

export interface StandbyDraft {
  on: boolean
  start: string
}

/** It outlives its component, so that undoing a removal, or typing 1 on the way to 12, loses no place. */
export type PlaceDraft = Omit<Place, 'capacity'> & Record<'id' | 'capacity', string>

export interface BlockDraft extends Record<'id' | 'name' | 'needed' | 'capacity', string> {
  standby: StandbyDraft
  /** Whether its members' capacities count. */
  byCapacity: boolean
  members: MemberDraft[]
}

export type MemberDraft = BlockDraft | PlaceDraft

export interface SubsystemDraft extends Record<
  'id' | 'name' | 'count' | 'needed' | 'minJobs' | 'crew',
  string
> {
  standby: StandbyDraft
  life: LifeDraft
  actions: ActionDraft[]
  needs: string[]
  overhead: Record<keyof Overhead, string>
  /** The first `count` are fitted. The rest wait, so that typing 1 on the way to 12 drops no component. */
  components: ComponentDraft[]
}

export interface CrewDraft {
  people: string
  names: string[]
}

export interface SetupDraft {
  name: string
  description: string
  missionLength: string
  subsystems: SubsystemDraft[]
  blocks: BlockDraft[]
  tasks: TaskDraft[]
  timeSpread: string
  failureCost: string
  crews: Map<string, CrewDraft>
  /** The opening stock of parts that are new to Spares. */
  stock: Map<string, string>
}

export const LAW_FIELDS: Record<Law, LifeField[]> = {
  reliability: ['reliability'],
  mtbf: ['mtbf'],
  weibull: ['shape', 'scale'],
}

const blankLife = (): LifeDraft => ({ law: 'reliability', reliability: '', mtbf: '', shape: '', scale: '' })

export const newComponent = (tag: string): ComponentDraft => ({ id: newId(), tag, failed: false, age: '' })

export const standbyDraft = (standby?: Standby, locale = ''): StandbyDraft => ({
  on: standby !== undefined,
  start: standby && standby.start !== 1 ? `${numberText(standby.start, locale, 'percent')} %` : '',
})

export const placeDraft = ({ capacity, ...place }: Place, locale = ''): PlaceDraft => ({
  ...place,
  id: newId(),
  capacity: numberText(capacity, locale),
})

export const blockDraft = ({ name, needed, standby, capacity, members }: Block, locale = ''): BlockDraft => ({
  id: newId(),
  name,
  needed: numberText(needed, locale),
  capacity: numberText(capacity, locale),
  standby: standbyDraft(standby, locale),
  byCapacity: members.some((member) => member.capacity !== undefined),
  members: members.map((member) =>
    isBlock(member) ? blockDraft(member, locale) : placeDraft(member, locale),
  ),
})

export const blankSubsystem = (): SubsystemDraft => ({
  id: newId(),
  name: '',
  count: '',
  needed: '',
  minJobs: '',
  crew: '',
  standby: standbyDraft(),
  life: blankLife(),
  actions: [],
  needs: [],
  overhead: { cost: '', costGrowth: '', time: '', timeGrowth: '' },
  components: [newComponent('1')],
})

export const blankDraft = (): SetupDraft => ({
  name: '',
  description: '',
  missionLength: '',
  subsystems: Array.from({ length: 3 }, blankSubsystem),
  blocks: [],
  tasks: [],
  timeSpread: '',
  failureCost: '',
  crews: new Map(),
  stock: new Map(),
})

export const lifeIsBlank = (life: LifeDraft): boolean =>
  LAW_FIELDS[life.law].every((field) => !life[field].trim())

/** A row in which nothing was typed is no subsystem. */
export const isBlank = (row: SubsystemDraft): boolean =>
  row.actions.length + row.needs.length === 0 &&
  !row.standby.on &&
  lifeIsBlank(row.life) &&
  !anyTyped(row.name, row.count, row.needed, row.minJobs, row.crew, ...Object.values(row.overhead))

export function duplicateOf(row: SubsystemDraft, takenNames: Set<string>): SubsystemDraft {
  const copy = copyOf(row, takenNames)
  for (const component of copy.components) component.id = newId()
  return copy
}

export function toDraft(setup: Setup, locale: string): SetupDraft {
  const text = (value: number | undefined): string => numberText(value, locale)
  const unlessZero = (value: number | undefined): string => text(value || undefined)
  const percent = (value: number): string => numberText(value, locale, 'percent')
  const taskIds = new Map(setup.tasks?.map(({ id, name }) => [name, id]))
  const idsOf: TranslateNeeds = (names) => names.flatMap((name) => taskIds.get(name) ?? [])

  function lifeDraft(life: Life | undefined): LifeDraft {
    if (!life) return blankLife()
    if ('reliability' in life) return { ...blankLife(), reliability: `${percent(life.reliability)} %` }
    if ('mtbf' in life) return { ...blankLife(), law: 'mtbf', mtbf: text(life.mtbf) }
    return { ...blankLife(), law: 'weibull', shape: text(life.shape), scale: text(life.scale) }
  }

  const componentDraft = ({ id, tag, failed, age, life, actions }: ComponentSetup): ComponentDraft => ({
    id,
    tag,
    failed,
    age: unlessZero(age),
    life: life && lifeDraft(life),
    actions: actions && actionDrafts(actions, locale, idsOf),
  })

  const subsystemDraft = ({ overhead, ...subsystem }: SubsystemSetup): SubsystemDraft => ({
    id: subsystem.id,
    name: subsystem.name,
    count: text(subsystem.components.length),
    needed: text(subsystem.needed),
    minJobs: unlessZero(subsystem.minJobs),
    crew: crewText(subsystem.crew),
    standby: standbyDraft(subsystem.standby, locale),
    life: lifeDraft(subsystem.life),
    actions: actionDrafts(subsystem.actions, locale, idsOf),
    needs: idsOf(subsystem.needs ?? []),
    overhead: {
      cost: unlessZero(overhead?.cost),
      costGrowth: unlessZero(overhead?.costGrowth),
      time: unlessZero(overhead?.time),
      timeGrowth: unlessZero(overhead?.timeGrowth),
    },
    components: subsystem.components.map(componentDraft),
  })

  return {
    name: setup.name,
    description: setup.description,
    missionLength: text(setup.missionLength),
    subsystems: setup.subsystems.map(subsystemDraft),
    blocks: (setup.blocks ?? []).map((block) => blockDraft(block, locale)),
    tasks: (setup.tasks ?? []).map((task) => taskDraft(task, locale, idsOf)),
    timeSpread: spreadText(setup.timeSpread, locale),
    failureCost: text(setup.failureCost),
    crews: new Map(
      Object.entries(setup.crews).map(([crew, { people, names = [] }]) => [
        crew,
        { people: text(people), names: [...names] },
      ]),
    ),
    stock: new Map(),
  }
}
