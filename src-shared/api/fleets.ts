import * as z from 'zod'
import { crewsSchema } from '../model/equipment'
import { name, note, recordId } from '../model/fields'
import { MAX } from '../model/limits'
import type { OrQuestion } from '../model/question'
import { scenarioSchema } from '../model/scenario'
import { breakSchema, type BreakSettings, type Setup } from '../model/system'
import type { FleetOrder } from '../orders/work-order'
import { logApi } from './log'
import { nothing, returns } from './method'
import { ordersApi, type OrderSummary } from './orders'
import type { Member, SystemDetail } from './systems'

export interface FleetSummary {
  id: number
  name: string
  description: string
  /** Those that are not archived, in order. */
  machines: { id: number; name: string }[]
  /** The number of its open fleet order. */
  openOrder?: number
}

/** All that the screens need of a fleet. `asOneSystem` makes one `SystemDetail` of it. */
export interface FleetDetail extends Pick<SystemDetail, 'stock' | 'reservedElsewhere'> {
  id: number
  /** Of its name, description, crews and members. */
  revision: number
  name: string
  description: string
  /** As they usually are. A crew that is not listed is as the first machine that lists it has it. */
  crews: Setup['crews']
  /** What is the fleet's own. Pins, work put off, duty and the mission's length are in each machine's break. */
  break: BreakSettings
  /** It moves with any machine's break too. */
  breakRevision: number
  /** In order. There may be none. */
  machines: Member[]
  /** Members that take no part, because they are archived. */
  archived: { id: number; name: string }[]
  /** Its open order, or else the last that was closed in this break. */
  order?: FleetOrder
}

export interface FleetOrderSummary extends Omit<OrderSummary, 'systemId'> {
  orders: FleetOrder['orders']
}

const id = z.strictObject({ id: recordId })
const revised = id.extend({ revision: z.int() })
const systemIds = z.array(recordId).max(MAX.machines)

/** The ids of equipment are the joined ones of `asOneSystem`, and `number` is that of a fleet order. */
export const fleetsApi = {
  'fleets.list': returns<FleetSummary[]>()(nothing),
  'fleets.get': returns<FleetDetail>()(id),
  /** Its crews and limits start as its first machine's. A system that is in another fleet is refused. */
  'fleets.create': returns<FleetDetail>()(
    z.strictObject({ name, description: note.default(''), systemIds: systemIds.min(1) }),
  ),
  /**
   * What is left out stays as it is, and so do archived members. A system in another fleet is refused, unless `move` is
   * set. One that leaves keeps its open work order, as its own.
   */
  'fleets.update': returns<FleetDetail>()(
    revised.extend({
      name: name.optional(),
      description: note.optional(),
      crews: crewsSchema.optional(),
      systemIds: systemIds.optional(),
      move: z.boolean().default(false),
    }),
  ),
  /** Its machines stay, with their work orders, and are archived if `archive` is set. Its saved scenarios go. */
  'fleets.delete': returns<null>()(id.extend({ archive: z.boolean().default(false) })),
  /** Makes the machines of a fleet's scenario, and the fleet. `notes` say where they had to differ. */
  'fleets.fromScenario': returns<FleetDetail & { notes: string[] }>()(
    z.strictObject({ scenario: scenarioSchema }),
  ),

  /** `break` is that of `asOneSystem`, and `revision` the `breakRevision`. */
  'fleets.setBreak': returns<FleetDetail>()(revised.extend({ break: breakSchema })),
  'fleets.setFailed': returns<FleetDetail>()(
    logApi['log.setFailed'].input.omit({ systemId: true }).extend(id.shape),
  ),

  /** Newest first. */
  'fleets.orders': returns<FleetOrderSummary[]>()(id),
  'fleets.order': returns<FleetOrder & { revisions: number }>()(ordersApi['orders.get'].input),
  /** A work order for each machine that has work. A conflict if one of those has an open order already. */
  'fleets.issue': returns<FleetDetail>()(
    ordersApi['orders.issue'].input.omit({ systemId: true }).extend(id.shape),
  ),
  'fleets.revise': returns<FleetDetail>()(ordersApi['orders.revise'].input),
  'fleets.tick': returns<OrQuestion<FleetDetail>>()(ordersApi['orders.tick'].input),
  /** Closes out all its open work orders. `findings` stay with the fleet order, and `findingsOn` are by system id. */
  'fleets.close': returns<OrQuestion<FleetDetail>>()(
    ordersApi['orders.close'].input.extend({ findingsOn: z.record(z.string(), note).default({}) }),
  ),
  'fleets.cancel': returns<FleetDetail>()(ordersApi['orders.cancel'].input),
  'fleets.reopen': returns<OrQuestion<FleetDetail>>()(ordersApi['orders.reopen'].input),
}
