import type { ScenarioInput } from '@shared/model/scenario'

const fitted = (prefix: string, count: number, failed: number) =>
  Array.from({ length: count }, (_, at) => ({ tag: `${prefix}-${at + 1}`, failed: at < failed }))

/**
 * As it stands, 0.9 × 0.8 × 0.7 = 0.504. Six hours let the one mechanic do the pump and one filter, so the plan reaches
 * 0.99 × 0.96 × 0.91 = 0.8649 for 600. The second filter makes that 0.99 × 0.96 × 0.973 = 0.9247 for 700.
 */
export const winch = {
  format: 'turnaround/1',
  name: 'Winch',
  missionLength: 100,
  subsystems: [
    {
      name: 'Motors',
      crew: 'Electrical',
      components: fitted('M', 2, 1),
      life: { reliability: 0.9 },
      actions: [{ kind: 'repair', cost: 200, time: 3 }],
    },
    {
      name: 'Pumps',
      crew: 'Mechanical',
      components: fitted('P', 2, 1),
      life: { reliability: 0.8 },
      actions: [{ kind: 'repair', cost: 300, time: 4 }],
    },
    {
      name: 'Filters',
      crew: 'Mechanical',
      components: fitted('F', 3, 2),
      life: { reliability: 0.7 },
      actions: [{ kind: 'replace', cost: 100, time: 2, part: 'Cartridge' }],
    },
  ],
  stock: { Cartridge: 2 },
  limits: { cost: 700, time: 6 },
} satisfies ScenarioInput
