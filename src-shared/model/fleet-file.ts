// A fleet as its file has it: machine by machine. `fleets/joining.ts` makes one scenario of it.
import * as z from 'zod'
import { count } from './fields'
import { machineFields } from './fleet'
import { checkFleetTerms } from './fleet-rules'
import { goalSchema, MOST_FINISHING } from './goal'
import { MAX } from './limits'
import { checkSubsystems, onceWellFormed, reportTo, sizeOf } from './rules'
import { equipmentFields, fileHeader, workshopFields } from './scenario'

export const fleetFileSchema = z
  .strictObject({
    ...fileHeader,
    systems: z
      .array(z.strictObject({ ...machineFields, ...equipmentFields }))
      .min(1)
      .max(MAX.machines),
    needed: count.default(0),
    ...workshopFields,
    goal: goalSchema.default(MOST_FINISHING),
  })
  .superRefine((file, context) => {
    const report = reportTo(context)
    const { systems, stock } = file
    const subsystems = systems.flatMap((system) => system.subsystems)
    const sizes = {
      subsystems: subsystems.length,
      components: subsystems.reduce((sum, subsystem) => sum + sizeOf(subsystem), 0),
      tasks: systems.flatMap(({ tasks = [] }) => tasks).length,
    }
    const over = (['subsystems', 'components', 'tasks'] as const).find((what) => sizes[what] > MAX[what])
    if (over) return report(['systems'], `hold ${sizes[over]} ${over}; the limit is ${MAX[over]}`)
    checkFleetTerms(systems, ['systems'], file, report)
    systems.forEach((system, index) =>
      checkSubsystems({ ...system, stock }, (path, message) => report(['systems', index, ...path], message)),
    )
  }, onceWellFormed)
export type FleetFile = z.output<typeof fleetFileSchema>
export type FleetFileInput = z.input<typeof fleetFileSchema>
export type FleetSystem = FleetFile['systems'][number]
