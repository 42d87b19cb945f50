import type { Plan } from '@shared/model/plan'
import type { ScenarioInput } from '@shared/model/scenario'

const pair = (failed: string, working: string) => [{ tag: failed, failed: true }, { tag: working }]

/** Nested tasks, a valve that needs two unrelated ones, a pump for two, an inspection that is due, and a fan that needs nothing. */
export const feedHeader = {
  format: 'turnaround/1',
  name: 'Feed header',
  missionLength: 720,
  subsystems: [
    {
      name: 'Pumps',
      crew: 'Mechanical',
      components: pair('P-101A', 'P-101B'),
      life: { reliability: 0.8 },
      needs: ['Drain header'],
      actions: [{ kind: 'replace', cost: 900, time: 3, people: 2, part: 'Seal kit', parts: { Gasket: 2 } }],
    },
    {
      name: 'Check valves',
      crew: 'Mechanical',
      components: pair('NRV-101A', 'NRV-101B'),
      life: { reliability: 0.9 },
      needs: ['Drain header'],
      actions: [{ kind: 'replace', cost: 300, time: 2, needs: ['Scaffold'] }],
    },
    {
      name: 'Fans',
      crew: 'Mechanical',
      components: pair('F-1', 'F-2'),
      life: { reliability: 0.9 },
      actions: [{ kind: 'repair', cost: 80, time: 2, crew: 'Electrical' }],
    },
    {
      name: 'Strainers',
      crew: 'Mechanical',
      components: pair('ST-1', 'ST-2'),
      life: { reliability: 0.98 },
      needs: ['Drain header'],
      actions: [{ kind: 'repair', cost: 150, time: 1 }],
    },
  ],
  tasks: [
    {
      name: 'Isolate header',
      crew: 'Electrical',
      cost: 200,
      time: 1,
      closeTime: 0.5,
      instructions: 'Lock off at MCC-3.',
    },
    { name: 'Scaffold', crew: 'Riggers', cost: 300, time: 2, closeTime: 1 },
    {
      name: 'Drain header',
      crew: 'Mechanical',
      cost: 60,
      time: 1.5,
      closeTime: 1,
      needs: ['Isolate header'],
    },
    { name: 'Inspect vessel', crew: 'Mechanical', cost: 120, time: 1, needs: ['Drain header'], due: true },
  ],
  timeSpread: 0.25,
  stock: { 'Seal kit': 1, Gasket: 4 },
  crews: { Mechanical: { people: 2, names: ['Ann', 'Bob'] } },
  limits: { cost: 2000, time: 9.5 },
} satisfies ScenarioInput

const subsystem = (at: number, jobs, leftFailed: string[] = []) => {
  const { name, crew, life } = feedHeader.subsystems[at]
  const reliability = jobs.length > 0 ? 1 - (1 - life.reliability) ** 2 : life.reliability
  const overhead = { cost: 0, time: 0, person: 1, start: 0 }
  return { name, crew, before: life.reliability, reliability, jobs, overhead, leftFailed }
}
const job = (component: string, kind: string, cost: number, time: number, start: number, more = {}) => ({
  ...{ component, action: kind, kind, cost, time, start, person: 1, preventive: false },
  ...more,
})
const task = (at: number, start: number, person: number, closeStart: number) => {
  const { name, crew, cost, time, closeTime = 0, needs = [], due } = feedHeader.tasks[at]
  const close = { time: closeTime, start: closeStart, persons: closeTime > 0 ? [1] : [] }
  return { name, crew, cost, time, start, persons: [person], needs, close, ...(due && { due }) }
}

/** A best plan for it, worked by hand, so that what is said of it does not hang on how the solver breaks ties. */
export const feedHeaderPlan: Plan = {
  status: 'optimal',
  reliability: 0.96 * 0.99 * 0.99 * 0.98,
  before: 0.8 * 0.9 * 0.9 * 0.98,
  cost: 1960,
  time: 9,
  subsystems: [
    subsystem(0, [
      job('P-101A', 'replace', 900, 3, 2.5, {
        persons: [1, 2],
        part: 'Seal kit',
        parts: { Gasket: 2 },
        needs: ['Drain header'],
      }),
    ]),
    subsystem(1, [job('NRV-101A', 'replace', 300, 2, 5.5, { needs: ['Drain header', 'Scaffold'] })]),
    subsystem(2, [job('F-1', 'repair', 80, 2, 1, { crew: 'Electrical' })]),
    subsystem(3, [], ['ST-1']),
  ],
  tasks: [task(0, 0, 1, 8.5), task(1, 0, 1, 7.5), task(2, 1, 1, 7.5), task(3, 5.5, 2, 6.5)],
  onTime: 0.634,
  threats: [
    { subsystem: 0, component: 'P-101A', onTime: 0.681 },
    { task: 'Drain header', closing: true, onTime: 0.652 },
    { subsystem: 2, component: 'F-1', onTime: 0.634 },
  ],
  solveMs: 0,
}
