import { holdToBruteForce } from './support/every-goal'

holdToBruteForce(
  {
    'tasks and crews of one': { tasks: true, aged: true },
    'tasks, pins and teams': { tasks: true, aged: true, people: true, pins: true },
    'tasks in blocks and standby': { tasks: true, aged: true, people: true, blocks: 'divided' },
    'tasks in networks': { tasks: true, aged: true, people: true, blocks: 'apart', networks: true },
  },
  12,
)
