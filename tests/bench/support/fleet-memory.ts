// One fleet in a process of its own, so that its peak memory is its own.
import { timeLimit } from '@main/solver/control'
import { solvePlan } from '@main/solver/plan'
import { fleet } from './fleets'

const { machines, seed, seconds } = JSON.parse(process.argv[2])
await solvePlan(fleet(machines, seed), timeLimit(seconds))
console.log(JSON.stringify({ megabytes: process.resourceUsage().maxRSS / 1024 }))
