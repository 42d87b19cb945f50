import type { SetupInput } from '@shared/model/system'

/** Two pumps that wear (ids a, b) in series with two strainers that do not (x, y). */
export const stationSetup = (): SetupInput => ({
  name: 'Station',
  missionLength: 100,
  crews: { Mechanical: { people: 2 } },
  subsystems: [
    {
      id: 'pumps',
      name: 'Pumps',
      crew: 'Mechanical',
      life: { shape: 2, scale: 1000 },
      components: [
        { id: 'a', tag: 'P-1A', age: 200 },
        { id: 'b', tag: 'P-1B' },
      ],
      actions: [
        { kind: 'repair', cost: 300, time: 4 },
        { kind: 'replace', on: 'any', cost: 2000, time: 3, part: 'Pump' },
      ],
    },
    {
      id: 'strainers',
      name: 'Strainers',
      life: { reliability: 0.9 },
      components: [
        { id: 'x', tag: 'S-1' },
        { id: 'y', tag: 'S-2' },
      ],
      actions: [{ kind: 'replace', cost: 100, time: 0.5, part: 'Basket' }],
    },
  ],
})

/** Noon on a day of March 2026. */
export const day = (number: number) => `2026-03-${String(number).padStart(2, '0')}T12:00`

/** A mission of 100 h. A failure is a component id, or an id with the hours into the mission. */
export const mission = (onDay: number, ...failures: (string | [string, number])[]) => ({
  kind: 'mission' as const,
  at: day(onDay),
  note: '',
  length: 100,
  failures: failures.map((failure) =>
    typeof failure === 'string' ? { componentId: failure } : { componentId: failure[0], after: failure[1] },
  ),
})

export const replacement = (onDay: number, part: string, ...ids: string[]) => ({
  kind: 'work' as const,
  at: day(onDay),
  note: '',
  overheads: [],
  jobs: ids.map((componentId) => ({
    componentId,
    action: 'replace',
    kind: 'replace' as const,
    ageFactor: 1,
    cost: 100,
    time: 1,
    part,
  })),
})
