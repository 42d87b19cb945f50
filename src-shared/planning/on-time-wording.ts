// The chance of ending within the hours, what threatens it, and what a margin does for it, in words.
import type { Fleet } from '../model/fleet'
import { ON_TIME_WANTED, type JobRef, type Margin, type Plan } from '../model/plan'
import type { Scenario } from '../model/scenario'
import { activitiesOf, keyOfActivity, keyOfRef } from '../schedule/activities'
import type { Format } from '../text/format'
import { capitalised, someOf } from '../text/lists'
import { sheetOf, type Sheet } from '../text/sheet'
import { differenceInWords } from './explaining'
import { activityName, jobLabel } from './jobs'
import { yardstickFor } from './yardstick'

type Hours = Pick<Scenario, 'limits' | 'margin'>

/** In whole per cent, and never rounded up to the chance that is wanted. */
export const onTimePerCent = (chance: number): number =>
  Math.min(Math.round(chance * 100), chance < ON_TIME_WANTED ? ON_TIME_WANTED * 100 - 1 : 100)

/** "72 %". An estimate is never called certain. */
export function onTimeFigure(chance: number, format: Format): string {
  const rounded = onTimePerCent(chance)
  const spelt = (perCent: number): string => `${format.number(perCent)}\u00a0%`
  if (rounded === 100) return `over ${spelt(99)}`
  if (rounded === 0) return `under ${spelt(1)}`
  return spelt(rounded)
}

/** What follows the figure: "estimated chance to end within 10 h". */
export const onTimeCaption = ({ limits }: Hours, format: Format): string =>
  `estimated chance to end within ${format.hours(limits.time ?? 0)}`

/** "2 h margin". Empty with none, or with no hours to leave it in. */
export const marginLabel = ({ limits, margin }: Hours, format: Format): string =>
  margin && limits.time !== undefined ? `${format.hours(margin)} margin` : ''

export const THREATS_TITLE = 'Most likely to make it late'

/** Those that make a difference which the figure shows. */
export function threatsIn(plan: Plan, format: Format): { name: string; onTime: string }[] {
  if (plan.onTime === undefined) return []
  const asItIs = onTimeFigure(plan.onTime, format)
  const byKey = new Map(activitiesOf(plan).map((activity) => [keyOfActivity(activity), activity]))
  return (plan.threats ?? []).flatMap((threat) => {
    const activity = byKey.get(keyOfRef(threat))
    const onTime = onTimeFigure(threat.onTime, format)
    const matters = activity && threat.onTime > (plan.onTime ?? 0) && onTime !== asItIs
    return matters ? { name: activityName(activity), onTime } : []
  })
}

export const threatsSheet = (plan: Plan, format: Format): Sheet =>
  sheetOf(threatsIn(plan, format), [
    { title: 'Work', words: true, cell: ({ name }) => name },
    { title: 'On time if it keeps to its hours', cell: ({ onTime }) => onTime },
  ])

/** What the search for a margin found, and then what that costs. */
export function marginInWords(
  { margin, plan, without, enough }: Margin,
  format: Format,
  fleet?: Fleet,
): string[] {
  const [from, to] = [without, plan].map(({ onTime }) => onTimeFigure(onTime, format))
  const none = 'No margin was found that is on time 9 times in 10.'
  if (margin === 0)
    return [
      enough
        ? `No margin is needed: the chance of ending on time is ${to} without one.`
        : `${none} None does better than the ${to} without one.`,
    ]
  const raises = `${format.hours(margin)} raises the chance of ending on time from ${from} to ${to}.`
  const { of, spell, noun } = yardstickFor(plan, format, fleet)
  const [before, after] = spell([without, plan].map(of))
  const subject = plan.finishing === undefined ? 'The chance to finish the next mission' : capitalised(noun)
  const mission = before === after ? `stays at ${after}` : `goes from ${before} to ${after}`
  return [
    enough ? `A margin of ${raises}` : `${none} The nearest: a margin of ${raises}`,
    `${subject} ${mission}: ${differenceInWords(without, plan, format, fleet)}.` +
      (plan.time === 0 ? ' It leaves no time for any work.' : ''),
  ]
}

/** A sentence for the jobs that the margin leaves out, and one for those that it adds. */
export function marginJobsInWords(
  { added, displaced, held = [] }: Margin,
  { subsystems, fleet }: Scenario,
  format: Format,
): string[] {
  const part = (verb: string, jobs: JobRef[]): string[] =>
    jobs.length > 0
      ? [
          `${verb}: ${someOf(
            jobs.map((job) => jobLabel(job, subsystems[job.subsystem].name, fleet)),
            format,
          )}.`,
        ]
      : []
  const names = held.flatMap((index) => fleet?.machines[index].name ?? [])
  const holds = names.length > 0 ? [`It holds ${someOf(names, format)}.`] : []
  return [...holds, ...part('Left out', displaced), ...part('Added', added)]
}
