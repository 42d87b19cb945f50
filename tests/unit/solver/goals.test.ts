import { holdToBruteForce } from './support/every-goal'

holdToBruteForce(
  {
    'like components': {},
    'aged components': { aged: true },
    'crews of several people': { people: true },
    'pins, ages and people': { aged: true, people: true, pins: true },
    'plant-like equipment': { plant: true },
    'blocks and standby': { blocks: 'apart', aged: true },
    'blocks, pins and people': { blocks: 'divided', aged: true, people: true, pins: true },
    'blocks that are searched as networks': { blocks: 'apart', aged: true, networks: true },
    'networks, pins and people': { blocks: 'divided', people: true, pins: true, networks: true },
  },
  25,
)
