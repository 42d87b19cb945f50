// The resource-constrained project scheduling problem (RCPSP): give each activity a start, so that it follows its
// predecessors, no crew has more people at work than it has, and all ends by a deadline. People are alike, so who does
// what can be settled afterwards.

/** What an activity asks of its crew, and what is known of its place in any schedule. */
export interface Demand {
  crew: number
  people: number
  length: number
  /** The least time before it starts, and after it ends. */
  head: number
  tail: number
}

export interface Activity extends Demand {
  /** Indices, each lower than its own. */
  predecessors: number[]
  /** It opens or closes a task. */
  isStep: boolean
  isClosing: boolean
}

export interface Instance {
  /** Those of some length, with the longest way to the end first. */
  activities: Activity[]
  successors: number[][]
  /** Each one's index among the activities that the instance was made of. */
  sources: number[]
  /** By crew: its people, and its activities with the longest tail first. */
  capacities: readonly number[]
  ofCrew: number[][]
  /** All lengths are whole numbers. */
  onGrid: boolean
}

/** An activity of no length takes nobody, and only hands its predecessors on to its successors. */
export function instanceOf(
  given: readonly Activity[],
  capacities: readonly number[],
  onGrid: boolean,
): Instance {
  const all: Activity[] = []
  for (const activity of given) {
    const lasting = activity.predecessors.flatMap((other) =>
      all[other].length > 0 ? other : all[other].predecessors,
    )
    const predecessors = lasting.length > 1 ? [...new Set(lasting)] : lasting
    const head = predecessors.reduce(
      (most, other) => Math.max(most, all[other].head + all[other].length),
      activity.head,
    )
    all.push({ ...activity, predecessors, head })
  }
  for (const { predecessors, length, tail } of all.toReversed())
    for (const other of predecessors) all[other].tail = Math.max(all[other].tail, length + tail)

  const toGo = (index: number): number => all[index].length + all[index].tail
  const sources = [...all.keys()].filter((index) => all[index].length > 0).sort((a, b) => toGo(b) - toGo(a))
  const ranks = new Int32Array(all.length)
  sources.forEach((source, rank) => (ranks[source] = rank))
  const activities = sources.map((source) => all[source])
  const successors = activities.map((): number[] => [])
  const ofCrew = capacities.map((): number[] => [])
  activities.forEach((activity, rank) => {
    activity.predecessors = activity.predecessors.map((other) => ranks[other]).sort((a, b) => a - b)
    for (const other of activity.predecessors) successors[other].push(rank)
    ofCrew[activity.crew].push(rank)
  })
  for (const own of ofCrew) own.sort((a, b) => activities[b].tail - activities[a].tail)
  return { activities, successors, sources, capacities, ofCrew, onGrid }
}

export const makespanOf = ({ activities }: Instance, starts: Float64Array): number =>
  activities.reduce((latest, { length }, index) => Math.max(latest, starts[index] + length), 0)

/** A relaxation. Of the other activities only the order, the heads and the tails are left. */
export function partOf(
  { activities, capacities, onGrid }: Instance,
  isKept: (activity: Activity) => boolean,
): Instance {
  const own = activities.map((activity) => (isKept(activity) ? activity : { ...activity, length: 0 }))
  return instanceOf(own, capacities, onGrid)
}

/** With time running back from the end. */
export function mirrored({ activities, successors, capacities, onGrid }: Instance): Instance {
  const last = activities.length - 1
  const reversed = activities
    .map((own, index) => ({
      ...own,
      head: own.tail,
      tail: own.head,
      predecessors: successors[index].map((other) => last - other),
    }))
    .reverse()
  const mirror = instanceOf(reversed, capacities, onGrid)
  return { ...mirror, sources: mirror.sources.map((source) => last - source) }
}
