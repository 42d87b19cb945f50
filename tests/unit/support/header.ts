import type { ScenarioInput } from '@shared/model/scenario'

/** Two pumps on one header, with every field that tasks brought. Only actions and tasks name the Riggers and Electrical. */
export const header = {
  format: 'turnaround/1',
  name: 'Header',
  missionLength: 168,
  timeSpread: 0.2,
  tasks: [
    {
      name: 'Isolate',
      crew: 'Electrical',
      cost: 200,
      time: 1,
      closeTime: 0.5,
      instructions: 'Lock off MCC 2',
    },
    { name: 'Drain', needs: ['Isolate'], time: 1.5, timeSpread: 1.25 },
    { name: 'Inspect the vessel', due: true, needs: ['Drain'], crew: 'Mechanical', people: 2, time: 3 },
  ],
  subsystems: [
    {
      name: 'Pumps',
      crew: 'Mechanical',
      needs: ['Isolate'],
      life: { reliability: 0.8 },
      actions: [
        {
          kind: 'replace',
          cost: 900,
          time: 4,
          part: 'Seal',
          parts: { Gasket: 2, Shim: 0 },
          needs: ['Drain'],
          people: 2,
          timeSpread: 0,
        },
      ],
      components: [
        { tag: 'P-1A', failed: true },
        {
          tag: 'P-1B',
          actions: [{ kind: 'repair', time: 2, crew: 'Riggers', parts: { Sling: 1, Seal: 1 } }],
        },
      ],
    },
  ],
  crews: { Mechanical: { people: 2 } },
  stock: { Seal: 2, Gasket: 4, Shim: 0, Sling: 1 },
  limits: { time: 16 },
  margin: 1.5,
} satisfies ScenarioInput
