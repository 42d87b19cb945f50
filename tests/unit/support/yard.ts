import type { FleetFileInput } from '@shared/model/fleet-file'

const loader = (name: string, failed: number, failureCost: number) => ({
  name,
  missionLength: 40,
  failureCost,
  tasks: [{ name: 'Lock out', time: 0.5 }],
  subsystems: [
    {
      name: 'Pumps',
      components: 2,
      failed,
      life: { reliability: 0.8 },
      needs: ['Lock out'],
      actions: [{ kind: 'replace' as const, cost: 400, time: 2, part: 'Pump' }],
    },
  ],
})

/** Two loaders are down, and one pump is in stock. It goes to the one that is worth more, so Loader 3 is held. */
export const yard = {
  format: 'turnaround/1',
  name: 'Yard',
  needed: 2,
  systems: [
    loader('Loader 1', 0, 5000),
    { ...loader('Loader 2', 2, 5000), worth: 2 },
    loader('Loader 3', 2, 3000),
  ],
  stock: { Pump: 1 },
  limits: { cost: 1000, time: 8 },
} satisfies FleetFileInput
