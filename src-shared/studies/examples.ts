// The figures of published studies, credited in each description.
import { FORMAT } from '../model/scenario'
import type { StudyInput } from './study'

export interface StudyExample {
  key: string
  description: string
  study: StudyInput
}

/** MTBF, MTTR, cost, weight, volume, repair cost, resource cost; then the paper's units and resources. */
const CASTRO_CAVALCA = [
  [500, 50, 50, 50, 55, 60, 7, 4, 9],
  [550, 35, 55, 45, 50, 40, 3, 3, 37],
  [600, 40, 55, 80, 70, 45, 4, 3, 37],
  [750, 30, 40, 35, 35, 30, 2, 4, 6],
  [500, 30, 60, 70, 65, 50, 5, 4, 6],
]

export const castroCavalca: StudyInput = {
  format: FORMAT,
  name: 'Castro and Cavalca 2006',
  study: 'redundancy',
  period: 100,
  impact: 3.5,
  limits: { cost: 1000, weight: 1000, volume: 1000, maintenanceCost: 500 },
  subsystems: CASTRO_CAVALCA.map(
    ([mtbf, mttr, cost, weight, volume, repairCost, resourceCost, ownUnits, ownResources], index) => ({
      name: `Subsystem ${index + 1}`,
      resourceCost,
      ownResources,
      models: [{ name: 'Standard', mtbf, mttr, cost, weight, volume, repairCost, ownUnits }],
    }),
  ),
}

/** A subsystem a line: reliability, cost and weight of each make in turn. */
const FYFFE = [
  [0.9, 1, 3, 0.93, 1, 4, 0.91, 2, 2, 0.95, 2, 5],
  [0.95, 2, 8, 0.94, 1, 10, 0.93, 1, 9],
  [0.85, 2, 7, 0.9, 3, 5, 0.87, 1, 6, 0.92, 4, 4],
  [0.83, 3, 5, 0.87, 4, 6, 0.85, 5, 4],
  [0.94, 2, 4, 0.93, 2, 3, 0.95, 3, 5],
  [0.99, 3, 5, 0.98, 3, 4, 0.97, 2, 5, 0.96, 2, 4],
  [0.91, 4, 7, 0.92, 4, 8, 0.94, 5, 9],
  [0.81, 3, 4, 0.9, 5, 7, 0.91, 6, 6],
  [0.97, 2, 8, 0.99, 3, 9, 0.96, 4, 7, 0.91, 3, 8],
  [0.83, 4, 6, 0.85, 4, 5, 0.9, 5, 6],
  [0.94, 3, 5, 0.95, 4, 6, 0.96, 5, 6],
  [0.79, 2, 4, 0.82, 3, 5, 0.85, 4, 6, 0.9, 5, 7],
  [0.98, 2, 5, 0.99, 3, 5, 0.97, 2, 6],
  [0.9, 4, 6, 0.92, 4, 7, 0.95, 5, 6, 0.99, 6, 9],
]

export const fyffe = (weight: number, mix: boolean): StudyInput => ({
  format: FORMAT,
  name: `Fyffe, Hines and Lee 1968, weight ${weight}`,
  study: 'redundancy',
  mix,
  limits: { cost: 130, weight },
  subsystems: FYFFE.map((row, index) => ({
    name: `Subsystem ${index + 1}`,
    models: Array.from({ length: row.length / 3 }, (_, make) => ({
      name: `Make ${make + 1}`,
      reliability: row[3 * make],
      cost: row[3 * make + 1],
      weight: row[3 * make + 2],
    })),
  })),
})

export const hajeeh: StudyInput = {
  format: FORMAT,
  name: 'Hajeeh, aluminium profile machine',
  study: 'rates',
  purchaseCost: 10_000,
  repairCost: 200,
  downtimeCost: 500,
  alpha: 15,
  beta: 5,
  targets: [0.75, 0.8, 0.85, 0.9, 0.95, 0.99, 0.999],
}

export const STUDY_EXAMPLES: StudyExample[] = [
  {
    key: 'castro-cavalca',
    description:
      'Five subsystems and four limits. The paper’s own design is entered, to compare with the best.',
    study: castroCavalca,
  },
  {
    key: 'fyffe',
    description: 'The classic benchmark: 14 subsystems with three or four makes each, which may be mixed.',
    study: fyffe(191, true),
  },
  {
    key: 'hajeeh',
    description: 'One machine under imperfect repair. It gives the table in Hajeeh’s paper.',
    study: hajeeh,
  },
  {
    key: 'dear-downtime',
    description: 'Three presses in series, where downtime is so dear that it pays to beat the target.',
    study: {
      format: FORMAT,
      name: 'Press line with dear downtime',
      study: 'rates',
      purchaseCost: 8000,
      repairCost: 150,
      downtimeCost: 600_000,
      units: 3,
      repairs: { count: 3, lifeFactor: 0.85, repairFactor: 1.15 },
      targets: [0.8, 0.85, 0.9, 0.95, 0.98, 0.99],
    },
  },
]
