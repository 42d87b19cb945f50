// Turns a solution of the programme into a plan: jobs, a schedule and figures. The figures are worked out anew from the
// scenario and the jobs, so that the check has something to hold the solver's own against.
import { isBlock, type Block } from '@shared/model/blocks'
import { actionName, appliesTo, overheadFor } from '@shared/model/equipment'
import { machineOf } from '@shared/model/fleet'
import type { Activity, BlockPlan, Job, SubsystemPlan } from '@shared/model/plan'
import { componentsOf, missionLengthOf, type Scenario, type Subsystem } from '@shared/model/scenario'
import { needsOfJob } from '@shared/model/tasks'
import { unitAfter } from '@shared/reliability/score'
import { leavesIn, type Structure } from '@shared/reliability/shape'
import { structuresOf } from '@shared/reliability/stages'
import { evaluate, ofBlocks } from '@shared/reliability/structure'
import type { ChosenJob, Programme, Stage } from '../compile/programme'
import { scheduleIn } from '../scheduling/roster'
import type { Candidate } from '../search/candidate'
import { sortFew } from '../sort-few'
import { checkPlan, insist, type DecodedPlan } from './check'
import { chancesOf, type ScoredMachine, type Scores } from './figures'
import { projectTimetable } from './project-timetable'
import { rankJobs, type Treated } from './ranking'
import { timetable, type RankedActivity } from './timetable'

/** The subsystem's components with their jobs, still without a person or a start. */
function treated(subsystem: Subsystem, chosen: readonly ChosenJob[]): Treated[] {
  const components = componentsOf(subsystem)
  const all = components.map((component): Treated => {
    const unit = unitAfter(component)
    return { tag: component.tag, before: unit, after: unit, job: undefined, people: 1, worth: 0, turn: 0 }
  })
  for (const { component, action: named } of chosen) {
    const { tag, actions, failed } = components[component]
    const name = actionName(named)
    const action = actions.find((offered) => actionName(offered) === name && appliesTo(offered, failed))
    insist(action !== undefined && !all[component].job, 'a job does not apply')
    const { kind, cost, time, part, parts, people = 1, crew = subsystem.crew } = action
    const job: Job = {
      component: tag,
      action: name,
      kind,
      cost,
      time,
      person: 1,
      start: 0,
      preventive: !failed,
    }
    if (part !== undefined) job.part = part
    if (parts !== undefined) job.parts = parts
    if (crew !== subsystem.crew) job.crew = crew
    if (subsystem.needs?.length || action.needs?.length) job.needs = needsOfJob(subsystem, action)
    all[component].job = job
    all[component].people = people
    all[component].after = unitAfter(components[component], action)
  }
  return all
}

type Enter = (crew: string, activity: Activity, worth: number, people?: number) => void

/** `enter` hears of each of the subsystem's activities. */
function subsystemPlan(
  subsystem: Subsystem,
  components: readonly Treated[],
  scores: Scores,
  enter: Enter,
): SubsystemPlan {
  const ranked = sortFew(
    components.filter(({ job }) => job),
    (a, b) => a.turn - b.turn,
  )
  const jobs = ranked.map(({ job }) => job as Job)
  const { cost, time } = overheadFor(subsystem.overhead, jobs.length)
  const overhead = { cost, time, person: 1, start: 0 }
  if (time > 0) enter(subsystem.crew, overhead, ranked[0]?.worth ?? -Infinity)
  ranked.forEach(({ worth, people }, i) => enter(jobs[i].crew ?? subsystem.crew, jobs[i], worth, people))
  const leftFailed = components.filter(({ after }) => !after).map(({ tag }) => tag)
  const { name, crew } = subsystem
  return {
    name,
    crew,
    before: scores.before.reliability,
    reliability: scores.after.reliability,
    jobs,
    overhead,
    leftFailed,
  }
}

function blockPlan({ members, ...block }: Block, { before, after }: Scores): BlockPlan {
  return {
    ...block,
    before: before.reliability,
    reliability: after.reliability,
    members: members.map((member, index) =>
      isBlock(member)
        ? blockPlan(member, { before: before.blocks[index], after: after.blocks[index] })
        : member,
    ),
  }
}

/** Notes the scores of the whole subsystems in a structure. */
function noteWholes(structure: Structure<Treated>, { before, after }: Scores, bySubsystem: Scores[]): void {
  if ('blocks' in structure)
    structure.blocks.forEach((block, i) =>
      noteWholes(block, { before: before.blocks[i], after: after.blocks[i] }, bySubsystem),
    )
  else if (!structure.alone) bySubsystem[structure.subsystem as number] = { before, after }
}

export function decode(scenario: Scenario, programme: Programme, candidate: Candidate): DecodedPlan {
  const { groups, stages, domain, crews, project } = programme
  const ownerOf = machineOf(scenario.fleet)
  const sent = programme.machines.map(({ held }) => !held || candidate.picks[held.group] !== held.option)
  const chosen = scenario.subsystems.map((): ChosenJob[] => [])
  groups.forEach((group, index) => {
    for (const job of group.jobsOf(candidate.picks[index] - domain.start[index]))
      chosen[job.subsystem].push(job)
  })
  const components = scenario.subsystems.map((subsystem, index) => treated(subsystem, chosen[index]))
  const structureOf = structuresOf(scenario, (subsystem) => components[subsystem])
  const bySubsystem = new Array<Scores>(components.length)
  const byBlock: Scores[] = []
  const holders: number[] = []
  function scoresOf(stage: Stage): Scores {
    const missionLength = missionLengthOf(scenario, ownerOf.stage(stage))
    const structure = structureOf(stage)
    const before = evaluate(structure, (component) => component.before, missionLength)
    const isUntouched = !stage.isBlock && chosen[stage.index].length === 0
    const after = isUntouched ? before : evaluate(structure, (component) => component.after, missionLength)
    if (!isUntouched) rankJobs(structure, missionLength, before, after)
    noteWholes(structure, { before, after }, bySubsystem)
    if (!stage.isBlock) return { before, after }
    for (const { subsystem = 0 } of leavesIn(structure))
      holders[subsystem] = Math.min(holders[subsystem] ?? Infinity, stage.index)
    return (byBlock[stage.index] = { before, after })
  }
  const byMachine = sent.map((): Scores[] => [])
  for (const stage of stages) byMachine[ownerOf.stage(stage)].push(scoresOf(stage))
  const byCrew = new Map(crews.map(({ name }): [string, RankedActivity[]] => [name, []]))
  let turn = 0
  const enter: Enter = (crew, activity, worth, people = 1) =>
    byCrew.get(crew)?.push({ activity, people, worth, turn: turn++ })
  let cost = 0
  const subsystems = scenario.subsystems.map((subsystem, index) => {
    const own = bySubsystem[index] ?? byBlock[holders[index]]
    const charged = sent[ownerOf.subsystem(index)] ? subsystem : { ...subsystem, overhead: undefined }
    const plan = subsystemPlan(charged, components[index], own, enter)
    if (holders[index] !== undefined) plan.block = holders[index]
    for (const job of plan.jobs) cost += job.cost
    cost += plan.overhead.cost
    return plan
  })
  const schedule = scheduleIn(candidate.rosters)
  const tasks = project && schedule ? projectTimetable(project, schedule, byCrew, scenario.tasks ?? []) : []
  for (const task of tasks) cost += task.cost
  const time = [...byCrew.values()].reduce((latest, own, crew) => {
    const roster = candidate.rosters[crew]
    return Math.max(latest, roster.schedule?.makespan ?? timetable(own, roster))
  }, 0)
  const machines = byMachine.map((scores, machine): ScoredMachine => ({
    sent: sent[machine],
    before: ofBlocks(scores.map((each) => each.before)),
    after: ofBlocks(scores.map((each) => each.after)),
  }))
  const { reliability, ...chances } = chancesOf(scenario, machines, cost)
  const plan: DecodedPlan = { reliability, cost, time, ...chances, subsystems }
  if (scenario.blocks?.length)
    plan.blocks = scenario.blocks.map((block, index) => blockPlan(block, byBlock[index]))
  if (scenario.tasks?.length) plan.tasks = tasks
  checkPlan(scenario, programme, candidate, plan, machines)
  return plan
}
