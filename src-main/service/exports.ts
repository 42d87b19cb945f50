import type { exportsApi } from '@shared/api/exports'
import type { FileData } from '@shared/api/method'
import { studyTitle } from '@shared/studies/study'
import { exported } from '../exchange/files'
import { readScenario, readStudy } from '../exchange/json/files'
import { writeJson } from '../exchange/json/json'
import type { Printing } from '../exchange/pdf/paper'
import { printPlan, printStudy } from '../exchange/printouts'
import { localTimeOf } from './clock'
import type { Context, Handlers } from './context'
import { readSettings } from './settings'

const bytesOf = ({ base64 }: FileData): Buffer => Buffer.from(base64, 'base64')

export function exportHandlers({ store, solver }: Context): Handlers<typeof exportsApi> {
  const printingIn = (locale: string): Printing => ({
    settings: { ...readSettings(store), locale },
    printedAt: localTimeOf(new Date()),
  })
  return {
    async 'export.plan'({ as, locale, ...planned }, { signal }) {
      const printing = printingIn(locale)
      const written = await printPlan(as, planned, printing, (input) =>
        solver.run('curve', input, { signal }),
      )
      const title = `${as === 'pdf' ? 'Work order' : 'Jobs'} ${printing.printedAt.slice(0, 10)} ${planned.scenario.name}`
      return exported(title, as, written)
    },
    'export.scenario': ({ scenario }) =>
      exported(scenario.name || 'Scenario', 'json', { bytes: writeJson(scenario) }),
    'import.scenario': ({ file }) => readScenario(bytesOf(file)),
    async 'export.study'({ as, solved, locale }, { signal }) {
      const written =
        as === 'json'
          ? { bytes: writeJson(solved.study) }
          : await printStudy(as, solved, printingIn(locale), (input) =>
              solver.run('studyCurve', input, { signal }),
            )
      return exported(studyTitle(solved.study), as, written)
    },
    'import.study': ({ file }) => readStudy(bytesOf(file)),
  }
}
