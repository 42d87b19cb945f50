// The exact searches that take turns on one instance. Mostly it is one crew's work that does not fit, and a tree of the
// whole would show that anew for every schedule of the other crews. And what goes wrong at the end of the break shows
// far sooner to a tree that starts there.
import { Effort } from '../../knapsack/effort'
import { mirrored, partOf, type Instance } from './instance'
import { MOST_ACTIVITIES, PrecedenceTree } from './precedence-tree'

/** A tree of more activities seldom ends, and gets less work. */
const SMALL_TREE = 40

/** Some of an instance's activities, or all, searched from both ends. */
export class Relaxation {
  private forward: PrecedenceTree | undefined
  private backward: PrecedenceTree | undefined

  constructor(
    readonly instance: Instance,
    /** The crew that it is about, unless it is the whole. */
    readonly crew?: number,
  ) {}

  /** Gives its activities' starts, if they have a schedule. That may start late, but ends by the deadline. */
  search(deadline: number, work: number, effort: Effort): Float64Array | 'none' | 'unknown' {
    const { instance } = this
    const share = Math.min(1, (SMALL_TREE / instance.activities.length) ** 2)
    const turnOf = (tree: PrecedenceTree): Float64Array | 'none' | 'unknown' => {
      const own = new Effort(effort.control, Math.min(share * work, effort.limit - effort.spent))
      const found = tree.search(deadline, own)
      effort.spent += own.spent
      return found
    }
    const found = turnOf((this.forward ??= new PrecedenceTree(instance)))
    if (found !== 'unknown' || effort.over) return found
    const backward = (this.backward ??= new PrecedenceTree(mirrored(instance)))
    const fromEnd = turnOf(backward)
    if (typeof fromEnd === 'string') return fromEnd
    const { sources, activities } = backward.instance
    const starts = new Float64Array(fromEnd.length)
    sources.forEach(
      (source, index) => (starts[source] = deadline - fromEnd[index] - activities[index].length),
    )
    return starts
  }
}

/** Each crew's work alone, then each crew's with all the tasks, and last the whole. */
export function relaxationsOf(instance: Instance): Relaxation[] {
  const { activities, ofCrew } = instance
  const crews = [...ofCrew.keys()].filter((crew) => ofCrew[crew].length > 1)
  const alone = crews.map(
    (crew) =>
      new Relaxation(
        partOf(instance, (own) => own.crew === crew),
        crew,
      ),
  )
  const withTasks = crews
    .map(
      (crew) =>
        new Relaxation(
          partOf(instance, (own) => own.crew === crew || own.isStep),
          crew,
        ),
    )
    .filter((each, index) => each.instance.activities.length > alone[index].instance.activities.length)
  const parts = [...alone, ...withTasks].filter((each) => each.instance.activities.length < activities.length)
  return [...parts, new Relaxation(instance)].filter(
    (each) => each.instance.activities.length <= MOST_ACTIVITIES,
  )
}
