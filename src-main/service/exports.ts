import type { exportsApi } from '@shared/api/exports'
import type { FileData } from '@shared/api/method'
import { localNow } from '@shared/model/clock'
import { studyTitle } from '@shared/studies/study'
import { settingsInForce } from '@shared/text/currency'
import { exported } from '../exchange/files'
import { readScenario, readStudy, writeScenario } from '../exchange/json/files'
import { writeJson } from '../exchange/json/json'
import type { Printing } from '../exchange/pdf/paper'
import { printPlan, printStudy } from '../exchange/printouts'
import type { Store } from '../store'
import type { Context, Handlers } from './context'
import { readSettings } from './settings'

const bytesOf = ({ base64 }: FileData): Buffer => Buffer.from(base64, 'base64')

export const printingFor = (store: Store, locale: string): Printing => ({
  settings: settingsInForce(readSettings(store), locale),
  printedAt: localNow(),
})

export const partNumbersIn = (store: Store): Map<string, string> =>
  new Map(store.stock.list().flatMap(({ name, partNumber }) => (partNumber ? [[name, partNumber]] : [])))

export function exportHandlers({ store, solver }: Context): Handlers<typeof exportsApi> {
  return {
    async 'export.plan'({ as, locale, ...planned }, { signal }) {
      const printing = printingFor(store, locale)
      const written = await printPlan(
        as,
        { ...planned, partNumbers: partNumbersIn(store) },
        printing,
        (input) => solver.run('curve', input, { signal }),
      )
      const title = `${as === 'pdf' ? 'Work order' : 'Jobs'} ${printing.printedAt.slice(0, 10)} ${planned.scenario.name}`
      return exported(title, as, written)
    },
    'export.scenario': ({ scenario }) =>
      exported(scenario.name || 'Scenario', 'json', { bytes: writeScenario(scenario) }),
    'import.scenario': ({ file }) => readScenario(bytesOf(file)),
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
