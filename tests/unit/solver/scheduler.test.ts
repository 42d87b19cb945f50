import { packingEffort } from '@main/solver/scheduling/makespan'
import { energyIn, fullestWindow } from '@main/solver/scheduling/project/energy'
import { instanceOf, makespanOf, mirrored, type Instance } from '@main/solver/scheduling/project/instance'
import { PrecedenceTree } from '@main/solver/scheduling/project/precedence-tree'
import { Profile } from '@main/solver/scheduling/project/profile'
import { relaxationsOf } from '@main/solver/scheduling/project/relaxations'
import { Scheduler } from '@main/solver/scheduling/project/scheduler'
import { Effort } from '@main/solver/knapsack/effort'
import { timeLimit } from '@main/solver/control'
import { expect, test } from 'vitest'
import { seeded } from '../support/random'
import { shortestSchedule, type Piece } from './support/brute-schedule'
import { seeds } from './support/small-scenarios'

function randomProject(seed: number, size: number) {
  const random = seeded(seed)
  const onGrid = random.chance(0.7)
  const capacities = [random.int(1, 4), random.int(1, 3)]
  const density = random.pick([0.05, 0.15, 0.3])
  const activities = Array.from({ length: size }, (_, index) => {
    const crew = Number(random.chance(0.35))
    return {
      crew,
      people: random.chance(0.5) ? 1 : random.int(1, capacities[crew]),
      length: random.chance(0.1) ? 0 : onGrid ? random.int(1, 6) : random.between(0.5, 6),
      head: 0,
      tail: 0,
      predecessors: [...new Array(index).keys()].filter(() => random.chance(density)),
      isStep: random.chance(0.3),
      isClosing: random.chance(0.2),
    }
  })
  const pieces: Piece[] = []
  for (const { crew, people, length, predecessors } of activities)
    pieces.push({
      crew: String(crew),
      people,
      time: length,
      after: predecessors.map((other) => pieces[other]),
    })
  const under = (makespan: number) => (onGrid ? makespan - 1 : makespan * (1 - 1e-9))
  return { instance: instanceOf(activities, capacities, onGrid), pieces, capacities, under }
}

function expectWorkable({ activities, capacities }: Instance, starts: Float64Array) {
  activities.forEach(({ crew, predecessors }, index) => {
    const now = starts[index]
    for (const other of predecessors)
      expect(starts[other] + activities[other].length).toBeLessThanOrEqual(now)
    const busy = activities.filter(
      (own, i) => own.crew === crew && starts[i] <= now && now < starts[i] + own.length,
    )
    expect(busy.reduce((sum, { people }) => sum + people, 0)).toBeLessThanOrEqual(capacities[crew])
  })
}

const endless = () => packingEffort(Infinity)

test('a profile gives the first gap that is long and wide enough', () => {
  const profile = new Profile(3, 2)
  profile.book(0, 2, 2)
  profile.book(4, 7, 3)
  expect([profile.earliest(0, 4, 1), profile.earliest(0, 2, 2), profile.earliest(0, 3, 2)]).toEqual([0, 2, 7])
  expect(profile.roomIn(1, 8)).toBe(1 + 6 + 3)
})

test('a window holds what cannot be done outside it, and three people are one pair', () => {
  const job = { crew: 0, people: 2, length: 5, head: 1, tail: 0 }
  expect(energyIn({ head: 3, tail: 1, team: 1 }, job, 10)).toBe(2 * 3)
  expect(fullestWindow([job, job], 3, 10)).toEqual({ window: { head: 1, tail: 0, team: 2 }, filled: 10 / 9 })
})

test('the tree from either end, and the scheduler, find the shortest schedule and no shorter', () => {
  for (const seed of seeds(60)) {
    const { instance, pieces, capacities, under } = randomProject(seed, 8)
    const least = shortestSchedule(pieces, (crew) => capacities[crew])
    const deadline = least * (1 + (instance.onGrid ? 0 : 1e-10))
    for (const own of [instance, mirrored(instance)]) {
      const tree = new PrecedenceTree(own)
      const starts = tree.search(deadline, endless()) as Float64Array
      expect(makespanOf(own, starts), `seed ${seed}`).toBeCloseTo(least, 9)
      expectWorkable(own, starts)
      expect(tree.search(under(least), endless()), `seed ${seed}`).toBe('none')
    }
    for (const relaxation of relaxationsOf(instance))
      expect(relaxation.search(deadline, Infinity, endless()), `seed ${seed}`).not.toBe('none')
    const scheduler = new Scheduler(instance)
    expect(scheduler.within(under(least), endless())).toBe('none')
    expect(scheduler.within(deadline, endless())).toBe('fits')
    expectWorkable(instance, scheduler.schedule.starts)
  }
})

test('on larger projects the methods agree, even if the tree is stopped again and again', () => {
  for (const seed of seeds(40)) {
    const { instance, under } = randomProject(seed, 15)
    const scheduler = new Scheduler(instance)
    while (scheduler.within(under(scheduler.schedule.makespan), endless()) === 'fits');
    const { starts, makespan } = scheduler.schedule
    expectWorkable(instance, starts)
    const tree = new PrecedenceTree(seed % 2 ? instance : mirrored(instance))
    const inTurns = (deadline: number) => {
      for (let work = 2000; ; work *= 1.1) {
        const found = tree.search(deadline, new Effort(timeLimit(), work))
        if (found !== 'unknown') return found
      }
    }
    expect(inTurns(makespan * (1 + 1e-10)), `seed ${seed}`).not.toBe('none')
    expect(inTurns(under(makespan)), `seed ${seed}`).toBe('none')
  }
})
