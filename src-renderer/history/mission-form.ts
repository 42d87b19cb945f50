// What is entered of one system's mission, alone or as its share of a fleet's shift.
import type { SystemDetail } from '@shared/api/systems'
import { connectedStagesOf } from '@shared/history/layout'
import { impliedStart } from '@shared/history/mission-start'
import type { Entry, Failure, Layout, Mission } from '@shared/model/log'
import type { Answers } from '@shared/model/question'

export interface MissionForm {
  startedAt?: string
  length: number
  failures: Failure[]
  ran: NonNullable<Mission['ran']>
  duty?: string[]
  /** To questions that the form has put already. */
  answers: Answers
}

export const blankMission = (system: SystemDetail): MissionForm => ({
  length: system.break.missionLength ?? system.setup.missionLength,
  failures: [],
  ran: [],
  answers: {},
})

export const formOfMission = (mission: Mission, usageUnit: string): MissionForm => ({
  startedAt: mission.startedAt === impliedStart(mission, usageUnit) ? undefined : mission.startedAt,
  length: mission.length,
  failures: mission.failures.map((failure) => ({ ...failure })),
  ran: mission.ran ?? [],
  duty: mission.duty,
  answers: {},
})

export const missionFrom = (
  { answers, ran, ...form }: MissionForm,
  common: Pick<Entry, 'at' | 'note'>,
): Mission => ({ kind: 'mission', ...common, ...form, ran: ran.length > 0 ? ran : undefined })

export function toggleFailure(form: MissionForm, id: string): void {
  const others = form.failures.filter(({ componentId }) => componentId !== id)
  form.failures = others.length < form.failures.length ? others : [...others, { componentId: id }]
}

export const stagesIn = (system: SystemDetail, was?: Mission): Layout['stages'] =>
  was?.layout?.stages ?? connectedStagesOf(system.setup)

/** Otherwise every working component runs throughout. */
export const hasHours = (system: SystemDetail, was?: Mission): boolean =>
  stagesIn(system, was).length > 0 || !!was?.ran?.length

/** Only at the end of the log is the present condition the one that a new mission started in. */
export const endsTheLog = (system: SystemDetail, at: string): boolean =>
  [system.lastMission, ...system.workThisBreak].every((entry) => !entry || entry.at <= at)

/** The number of the open order whose work may have come before a mission that ends then. */
export const orderOpenBefore = ({ order }: SystemDetail, at: string): number | undefined =>
  order?.state === 'open' && order.startsAt < at ? order.number : undefined
