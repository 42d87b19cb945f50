// Choosing jobs and sharing them out as one programme: for each length of task, how many each person does.
import { roundDown } from '../engine/grid'
import { EASE, ROW_SIZE, type SideConditions } from '../engine/highs'
import type { Mip, Term } from '../engine/mip'
import type { Domain, Picks } from '../engine/problem'
import type { CrewWork, OptionTable } from '../options/table'
import { sharingOf } from './packing'
import { rosterFor, tasksOf, type Roster } from './roster'

export class SharingModel implements SideConditions {
  /** The rosters of each picks that were accepted. */
  readonly rosters = new Map<Picks, Roster[]>()
  /** For each crew and length of task, the first person's column. The others' follow it. */
  private readonly columns = new Map<CrewWork, Map<number, number>>()

  constructor(
    private readonly table: OptionTable,
    private readonly hours: number,
  ) {}

  add(mip: Mip, domain: Domain): void {
    for (const crew of this.table.crews.filter(({ people }) => people > 1)) {
      const capacity = roundDown(this.hours, crew.step)
      const columns = new Map<number, number>()
      const loads = Array.from({ length: crew.people }, (): Term[] => [])
      for (const [length, chosen] of this.termsByLength(crew, domain)) {
        const done = loads.map((load) => {
          const column = mip.addColumn(0, Math.floor(capacity / length))
          load.push({ column, factor: (length / capacity) * ROW_SIZE })
          return { column, factor: -1 }
        })
        mip.addRow(0, [...chosen, ...done], 0)
        columns.set(length, done[0].column)
      }
      for (const load of loads) mip.addRow(-Infinity, load, ROW_SIZE * EASE)
      this.columns.set(crew, columns)
    }
  }

  accept(picks: Picks, values: Float64Array): boolean {
    const rosters = this.table.crews.map((crew) => {
      const own = rosterFor(this.table, crew, picks, this.hours)
      return own.longest <= this.hours || crew.people === 1 ? own : this.rosterIn(values, crew, picks)
    })
    const fits = rosters.every(({ longest }) => longest <= this.hours)
    if (fits) this.rosters.set(picks, rosters)
    return fits
  }

  private termsByLength(crew: CrewWork, { start, options }: Domain): Map<number, Term[]> {
    const terms = new Map<number, Term[]>()
    for (const group of crew.hours.groups) {
      for (let column = start[group]; column < start[group + 1]; column++) {
        for (const [length, count] of this.table.options[options[column]].tasks) {
          if (!terms.has(length)) terms.set(length, [])
          terms.get(length)?.push({ column, factor: count })
        }
      }
    }
    return terms
  }

  private rosterIn(values: Float64Array, crew: CrewWork, picks: Picks): Roster {
    const tasks = tasksOf(this.table, crew, picks)
    const left = values.map(Math.round)
    const person = tasks.map((task) => {
      const first = this.columns.get(crew)?.get(task) ?? 0
      let who = 0
      while (who < crew.people - 1 && left[first + who] <= 0) who++
      left[first + who]--
      return who
    })
    return { tasks, ...sharingOf(tasks, crew.people, person) }
  }
}
