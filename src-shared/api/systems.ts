import * as z from 'zod'
import type { TaskStanding } from '../history/due'
import type { Recurring } from '../history/last-done'
import { recordId } from '../model/fields'
import type { Logged, Mission, Work } from '../model/log'
import { scenarioSchema } from '../model/scenario'
import {
  breakSchema,
  setupSchema,
  type BreakSettings,
  type Condition,
  type Removed,
  type Setup,
} from '../model/system'
import type { WorkOrder } from '../orders/work-order'
import { nothing, returns } from './method'
import type { Reservation } from './stock'

/** What a system belongs to. */
export interface Belonging {
  fleet?: { id: number; name: string }
  /** The machine type whose set-up it shares. */
  type?: { id: number; name: string }
}

export interface SystemSummary extends Belonging {
  id: number
  name: string
  description: string
  archived: boolean
  subsystems: number
  components: number
  failed: number
  /** The chance of finishing the next mission as the system stands. */
  reliability: number
  lastMissionAt?: string
  /** The number of its open work order. */
  openOrder?: number
  /** Its recurring tasks that are due, due soon or in doubt, the most pressing first. Absent when there are none. */
  due?: TaskStanding[]
  /** The names of the tasks that are open with no open work order to close them. Absent when there are none. */
  stillOpen?: string[]
}

/** All that the screens need of one system. Every call that changes it answers with the new one. */
export interface SystemDetail extends Belonging {
  id: number
  /** Of the set-up. An update that quotes an older one is refused as a conflict. */
  revision: number
  archived: boolean
  setup: Setup
  break: BreakSettings
  breakRevision: number
  condition: Condition
  /** Of the parts that this system's actions name, how many it may use: those that no other system's order holds. */
  stock: Record<string, number>
  /** By part: what other systems' orders hold. Absent when they hold none. */
  reservedElsewhere?: Record<string, Reservation[]>
  /** Its open work order, or else the last that was closed in this break. */
  order?: WorkOrder
  lastMission?: Logged<Mission>
  /** Work done since the last mission. */
  workThisBreak: Logged<Work>[]
  /** The ids of the tasks that stayed open through the last mission. Absent when none did. */
  tasksLeftOpen?: string[]
  /** By id: what has left the set-up, so that the entries which name it stay readable. Absent when nothing has. */
  removed?: Record<string, Removed>
  /** When its recurring tasks were last done. Absent when it has none. */
  recurring?: Recurring
  /** Only where a whole fleet is seen as one system: its machines, in order. */
  machines?: Member[]
}

/** A machine of a fleet. */
export interface Member extends SystemDetail {
  /** Its set-up's name, with a number after it where an earlier machine has the same. */
  name: string
}

export interface Example {
  key: string
  name: string
  description: string
  source: 'plant' | 'paper'
  /** Only for a fleet: how many machines it has. */
  machines?: number
}

const id = z.strictObject({ id: recordId })
const revised = id.extend({ revision: z.int() })

export const systemsApi = {
  'systems.list': returns<SystemSummary[]>()(nothing),
  'systems.get': returns<SystemDetail>()(id),
  'systems.create': returns<SystemDetail>()(z.strictObject({ setup: setupSchema })),
  /** Makes a system in the scenario's condition, with its limits, goal and pins. `notes` say where it had to differ. */
  'systems.fromScenario': returns<SystemDetail & { notes: string[] }>()(
    z.strictObject({ scenario: scenarioSchema }),
  ),
  /** It reaches every machine of the system's type. With `ownTags`, a change of tag stays with this one. */
  'systems.update': returns<SystemDetail>()(
    revised.extend({ setup: setupSchema, ownTags: z.boolean().optional() }),
  ),
  /** `revision` is the `breakRevision`. */
  'systems.setBreak': returns<{ breakRevision: number }>()(revised.extend({ break: breakSchema })),
  /** The set-up and present condition, without the history. */
  'systems.copy': returns<SystemDetail>()(id),
  'systems.archive': returns<SystemDetail>()(id.extend({ archived: z.boolean() })),
  /** Only an archived system can be deleted. An example's parts go with it, unless another system names them. */
  'systems.delete': returns<null>()(id),
}

export const examplesApi = {
  'examples.list': returns<Example[]>()(nothing),
  /** For a fleet, it answers with the first machine. */
  'examples.add': returns<SystemDetail>()(z.strictObject({ key: z.string() })),
}
