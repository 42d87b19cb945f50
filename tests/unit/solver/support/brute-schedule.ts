// Tasks and schedules by their definitions, with none of the solver's code.
import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { expect } from 'vitest'

export interface Piece {
  crew: string
  people: number
  time: number
  after: Piece[]
}

/** The jobs with the openings and closings of all that they need or that is due, and what those tasks cost. */
export function withTasks({ tasks = [] }: Pick<Scenario, 'tasks'>, jobs) {
  const done = new Map<string, { opening: Piece; closing: Piece; cost: number }>()
  const enclose = (first: Piece, last: Piece, needs: string[]) => {
    for (const { opening, closing } of needs.map(begin)) {
      first.after.push(opening)
      closing.after.push(last)
    }
  }
  function begin(name: string) {
    if (!done.has(name)) {
      const { crew, people, time, closeTime, cost, needs, open } = tasks.find((task) => task.name === name)!
      const opening = { crew, people, time: open ? 0 : time, after: [] }
      const closing = { crew, people, time: closeTime, after: [opening] }
      done.set(name, { opening, closing, cost: open ? 0 : cost })
      enclose(opening, closing, needs)
    }
    return done.get(name)!
  }
  for (const { name, due, open, closeTime } of tasks) if (open ? closeTime > 0 : due) begin(name)
  const own = jobs.map(({ crew, people = 1, time, needs = [] }) => {
    const piece = { crew, people, time, after: [] }
    enclose(piece, piece, needs)
    return piece
  })
  const steps = [...done.values()]
  return {
    done,
    pieces: [...own, ...steps.flatMap(({ opening, closing }) => [opening, closing])] as Piece[],
    cost: steps.reduce((sum, { cost }) => sum + cost, 0),
  }
}

/** Tries every order, giving each piece the first time at which enough of its crew are free. */
export function shortestSchedule(pieces: Piece[], peopleIn: (crew: string) => number) {
  if (pieces.some(({ crew, people, time }) => time > 0 && people > peopleIn(crew))) return Infinity
  const starts = new Map<Piece, number>()
  const endOf = (piece: Piece) => starts.get(piece)! + piece.time
  const seen = new Set<string>()
  let best = Infinity
  function firstFree(piece: Piece) {
    const ready = Math.max(0, ...piece.after.map(endOf))
    const mates = [...starts.keys()].filter(({ crew, time }) => crew === piece.crew && time > 0)
    const isFreeAt = (moment: number) =>
      mates.reduce(
        (busy, mate) => busy + (starts.get(mate)! <= moment && moment < endOf(mate) ? mate.people : 0),
        piece.people,
      ) <= peopleIn(piece.crew)
    const fits = (start: number) =>
      [start, ...mates.map((mate) => starts.get(mate)!)].every(
        (moment) => moment < start || moment >= start + piece.time || isFreeAt(moment),
      )
    return Math.min(...[ready, ...mates.map(endOf)].filter((start) => start >= ready && fits(start)))
  }
  function extend(end: number) {
    const key = pieces.map((piece) => starts.get(piece)).join()
    if (end >= best || seen.has(key)) return
    seen.add(key)
    if (starts.size === pieces.length) best = end
    const ready = pieces.filter(
      (piece) => !starts.has(piece) && piece.after.every((each) => starts.has(each)),
    )
    // A piece of no length is in nobody's way.
    const instant = ready.find(({ time }) => time === 0)
    for (const piece of instant ? [instant] : ready) {
      starts.set(piece, firstFree(piece))
      extend(Math.max(end, endOf(piece)))
      starts.delete(piece)
    }
  }
  extend(0)
  return best
}

/** Holds a plan's starts and people to the scenario. */
export function expectOrderKept(scenario: Scenario, plan: Plan) {
  const jobs = plan.subsystems.flatMap(({ jobs, overhead }, index) => {
    const { crew, needs = [], components, actions } = scenario.subsystems[index]
    const own = jobs.map((job) => {
      const offered =
        (Array.isArray(components) && components.find(({ tag }) => tag === job.component)?.actions) || actions
      const action = offered.find(({ name, kind }) => (name ?? kind) === job.action)!
      return { crew, ...action, needs: [...needs, ...(action.needs ?? [])], booked: job }
    })
    return [...own, { crew, time: overhead.time, booked: overhead }]
  })
  const { pieces, done } = withTasks(scenario, jobs)
  const booked = new Map<Piece, { start: number; person?: number; persons?: number[] }>(
    jobs.map((job, index) => [pieces[index], job.booked]),
  )
  expect((plan.tasks ?? []).map(({ name }) => name).sort()).toEqual([...done.keys()].sort())
  for (const task of plan.tasks ?? [])
    booked.set(done.get(task.name)!.opening, task).set(done.get(task.name)!.closing, task.close)
  const endOf = (piece: Piece) => booked.get(piece)!.start + piece.time
  const freeAt = new Map<string, number>()
  for (const [piece, { start, person, persons = [person] }] of [...booked].sort(
    ([, a], [, b]) => a.start - b.start,
  )) {
    for (const earlier of piece.after) expect(start).toBeGreaterThan(endOf(earlier) - 1e-9)
    if (piece.time === 0) continue
    expect(new Set(persons).size).toBe(piece.people)
    const ready = persons.map((each) => freeAt.get(`${piece.crew} ${each}`) ?? 0)
    expect(start).toBeGreaterThan(Math.max(...ready) - 1e-9)
    for (const each of persons) {
      expect(each).toBeLessThanOrEqual(scenario.crews[piece.crew]?.people ?? 1)
      freeAt.set(`${piece.crew} ${each}`, start + piece.time)
    }
  }
  expect(Math.max(0, ...freeAt.values())).toBeCloseTo(plan.time, 9)
}
