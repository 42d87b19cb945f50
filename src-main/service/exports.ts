import type { CheckedInputOf } from '@shared/api'
import type { exportsApi, PrintExtras } from '@shared/api/exports'
import type { Exported, FileData } from '@shared/api/method'
import { AppError } from '@shared/errors'
import { fleetFileOf, isFleet } from '@shared/fleets/joining'
import { whyTooLong } from '@shared/fleets/long-names'
import { localNow } from '@shared/model/clock'
import type { Scenario } from '@shared/model/scenario'
import { orderTitle } from '@shared/orders/work-order'
import { studyTitle } from '@shared/studies/study'
import { settingsInForce } from '@shared/text/currency'
import { exported, type Written } from '../exchange/files'
import { readScenario, readStudy, writeScenario } from '../exchange/json/files'
import { writeJson } from '../exchange/json/json'
import type { IssuedOrder, PrintedOrder } from '../exchange/pdf/order-content'
import type { Printing } from '../exchange/pdf/paper'
import { printPlan, printStudy } from '../exchange/printouts'
import type { Store } from '../store'
import type { Context, Handlers } from './context'
import { printedFleetOrder } from './orders/printed'
import { readSettings } from './settings'

const bytesOf = ({ base64 }: FileData): Buffer => Buffer.from(base64, 'base64')

/** The command takes any names, but the app checks a fleet's joined ones as it does any other. */
function withShortNames(scenario: Scenario): Scenario {
  for (const system of isFleet(scenario) ? fleetFileOf(scenario).systems : []) {
    const cause = whyTooLong(system.name, system)
    if (cause) throw new AppError('invalid', `In a fleet, ${cause}`)
  }
  return scenario
}

const printingFor = (store: Store, locale: string): Printing => ({
  settings: settingsInForce(readSettings(store), locale),
  printedAt: localNow(),
})

const partNumbersIn = (store: Store): Map<string, string> =>
  new Map(store.stock.list().flatMap(({ name, partNumber }) => (partNumber ? [[name, partNumber]] : [])))

type Asked = Pick<CheckedInputOf<'orders.export'>, 'as' | 'locale' | keyof PrintExtras>

function print(
  { store, solver }: Context,
  order: PrintedOrder,
  { as, locale, jobCards, budgetCurve, diagram }: Asked,
  signal?: AbortSignal,
): Promise<Written> {
  const whole = { ...order, jobCards, budgetCurve, diagram, partNumbers: partNumbersIn(store) }
  return printPlan(as, whole, printingFor(store, locale), {
    curve: (input) => solver.run('curve', input, { signal }),
    plan: (input) => solver.run('plan', input, { signal }),
  })
}

export async function exportOrder(
  context: Context,
  read: () => IssuedOrder,
  asked: Asked,
  signal?: AbortSignal,
): Promise<Exported> {
  const order = context.store.read(read)
  const title = `${orderTitle(order.issued).replace(',', '')} ${order.scenario.name}`
  return exported(title, asked.as, await print(context, order, asked, signal))
}

export function exportHandlers(context: Context): Handlers<typeof exportsApi> {
  const { store, solver } = context
  return {
    async 'export.plan'(input, { signal }) {
      const { as, scenario, plan, done, startsAt } = input
      const kind = as === 'csv' ? 'Jobs' : scenario.fleet ? 'Work orders' : 'Work order'
      const written = await print(context, { scenario, plan, done, startsAt }, input, signal)
      return exported(`${kind} ${localNow().slice(0, 10)} ${scenario.name}`, as, written)
    },
    'export.fleetOrder': (input, { signal }) =>
      exportOrder(context, () => printedFleetOrder(store, input), input, signal),
    'export.scenario': ({ scenario }) =>
      exported(scenario.name || 'Scenario', 'json', { bytes: writeScenario(scenario) }),
    'import.scenario': ({ file }) => withShortNames(readScenario(bytesOf(file))),
    async 'export.study'({ as, solved, locale }, { signal }) {
      const written =
        as === 'json'
          ? { bytes: writeJson(solved.study) }
          : await printStudy(as, solved, printingFor(store, locale), (input) =>
              solver.run('studyCurve', input, { signal }),
            )
      return exported(studyTitle(solved.study), as, written)
    },
    'import.study': ({ file }) => readStudy(bytesOf(file)),
  }
}
