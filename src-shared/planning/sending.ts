// Why a fleet's plan holds a machine, and what sending it would take, in words.
import type { FleetScenario } from '../fleets/joining'
import type { Figures, FleetPlan, Sending } from '../model/plan'
import type { Format } from '../text/format'
import { someOf } from '../text/lists'
import { differenceInWords } from './explaining'
import { remediesNeeded, spellingFor } from './no-plan'

const NOT_WORTH_IT: Partial<Record<FleetScenario['goal']['kind'], string>> = {
  'min-cost': 'Enough machines go out without it, and sending it costs more.',
  'min-time': 'Enough machines go out without it, and sending it makes the break longer.',
  'min-expected-cost': 'The work that it needs costs more than sending it is expected to save.',
}

const SHORT_OF = { cost: 'the budget', time: 'the hours', margin: 'the hours', people: 'the crews' }

/** The limits that its remedies ease. */
function whatIsShort({ remedies }: Sending): string[] {
  const names = remedies.flatMap(({ changes }) =>
    changes.flatMap((change) => {
      if (change.of === 'stock') return `the stock of ${change.part}`
      return change.of in SHORT_OF ? SHORT_OF[change.of as keyof typeof SHORT_OF] : []
    }),
  )
  return [...new Set(names)]
}

function whyHeld(sending: Sending, scenario: FleetScenario, machine: number, format: Format): string {
  const { floor } = scenario.fleet.machines[machine]
  switch (sending.cause) {
    case 'by-hand':
      return 'It is held by hand.'
    case 'cannot-run':
      return sending.reason ?? 'No action makes it run.'
    case 'floor':
      return (
        `Whatever is spent, it reaches only ${format.chance(sending.reach ?? 0)}, ` +
        `under its floor of ${format.percent(floor)}.`
      )
    case 'limits': {
      const short = whatIsShort(sending)
      return `${short.length > 0 ? `Held back by ${someOf(short, format)}` : 'The limits do not stretch to it'}.`
    }
    case 'not-worth-it':
      return NOT_WORTH_IT[scenario.goal.kind] ?? 'What it would take does more good on the other machines.'
    case 'unknown':
      return 'The search ended before it found why.'
  }
}

function forcedInWords(
  { plan: sent, proved, heldInstead }: NonNullable<Sending['forced']>,
  { fleet }: FleetScenario,
  plan: Figures,
  format: Format,
): string {
  const others = heldInstead.map((index) => fleet.machines[index].name)
  const how = others.length > 0 ? `in place of ${someOf(others, format)}` : 'as well'
  const doubt = proved ? '' : ' (best found, not proved)'
  return `Within the present limits it could go ${how}: ${differenceInWords(plan, sent, format, fleet)}${doubt}.`
}

/** A sentence each. */
export interface SendingWords {
  /** Why it is held. */
  cause: string
  /** What would let it go besides all the others. */
  takes?: string
  /** What comes of sending it anyway. */
  forced?: string
}

export function sendingInWords(
  sending: Sending,
  scenario: FleetScenario,
  plan: Figures,
  machine: number,
  format: Format,
): SendingWords {
  const { remedies, forced } = sending
  return {
    cause: whyHeld(sending, scenario, machine, format),
    ...(remedies.length > 0 && {
      takes: `Sending it as well needs ${remediesNeeded(scenario, remedies, spellingFor(format))}.`,
    }),
    ...(forced && { forced: forcedInWords(forced, scenario, plan, format) }),
  }
}

/** "Truck 2 goes out, and Truck 5 is held", where another plan holds the machines with these indexes. */
export function swapsInWords({ machines }: FleetPlan, held: readonly number[], format: Format): string {
  const clause = (wasSent: boolean, one: string, many: string): string[] => {
    const names = machines.flatMap(({ name, sent }, index) =>
      sent === wasSent && held.includes(index) === wasSent ? name : [],
    )
    return names.length > 0 ? [`${someOf(names, format)} ${names.length === 1 ? one : many}`] : []
  }
  const clauses = [...clause(false, 'goes out', 'go out'), ...clause(true, 'is held', 'are held')]
  return clauses.join(', and ') || 'The same machines go out'
}
