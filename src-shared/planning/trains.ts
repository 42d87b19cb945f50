// What a plan does to trains and standby, in words, alike on screen, on paper and in the terminal.
import { hasStandby, sharedLeaves } from '../diagram/layout'
import { blockNamesIn } from '../model/blocks'
import type { Plan } from '../model/plan'
import type { Scenario } from '../model/scenario'
import {
  componentsUnder,
  rolesIn,
  runs,
  standbyMembers,
  type Role,
  type Structure,
} from '../reliability/shape'
import { connectedStages } from '../reliability/stages'
import type { Format } from '../text/format'
import { someOf } from '../text/lists'
import { componentLabel, componentName } from './jobs'
import { heldFinder } from './machines'
import { plannedStructures, worksAfter, worksBefore, type PlannedComponent } from './planned-components'

export interface TrainNote {
  kind: 'down' | 'back' | 'duty'
  text: string
}

export const TRAINS_TITLE = 'Trains and standby'

type Part = Structure<PlannedComponent>
type Works = (component: PlannedComponent) => boolean

/** The failures that stop it. One in a subsystem or branch that still runs is not among them. */
function causesIn(part: Part, works: Works): PlannedComponent[] {
  if (runs(part, works)) return []
  if ('components' in part) return part.components.filter((component) => !works(component))
  return [...new Set(part.blocks.flatMap((block) => causesIn(block, works)))]
}

const forCount = (items: readonly unknown[], one: string, many: string): string =>
  items.length === 1 ? one : many

class StageWriter {
  private readonly shared: Set<PlannedComponent>
  private readonly before: Map<PlannedComponent, Role>
  private readonly after: Map<PlannedComponent, Role>

  /** `repeated` has the names that several blocks go by. */
  constructor(
    private readonly stage: Part,
    private readonly repeated: ReadonlySet<string>,
    private readonly format: Format,
  ) {
    this.shared = new Set([...sharedLeaves(stage)].flatMap(componentsUnder))
    this.before = rolesIn(stage, worksBefore)
    this.after = rolesIn(stage, worksAfter)
  }

  /** `told` is set inside a block that is said to come back. */
  notesOn(part: Part, parent?: Part, told = false): TrainNote[] {
    const isTrain = parent !== undefined && 'blocks' in part
    if (!runs(part, worksAfter)) return isTrain ? [{ kind: 'down', text: this.staysDown(part, parent) }] : []
    const comesBack = isTrain && !told && !runs(part, worksBefore)
    return [
      ...(comesBack ? [{ kind: 'back' as const, text: this.comesBack(part, parent) }] : []),
      ...(hasStandby(part) ? [{ kind: 'duty' as const, text: this.duty(part, parent) }] : []),
      ...('blocks' in part ? part.blocks : []).flatMap((block) =>
        this.notesOn(block, part, told || comesBack),
      ),
    ]
  }

  private nameOf(part: Part, parent?: Part): string {
    const { name = '' } = part
    return parent && 'blocks' in part && this.repeated.has(name) ? `${name} of ${parent.name}` : name
  }

  private listed(components: PlannedComponent[]): string {
    return someOf(
      components.map(({ tag, subsystem }) => componentName(tag, subsystem)),
      this.format,
    )
  }

  private staysDown(train: Part, parent: Part): string {
    const causes = causesIn(train, worksAfter)
    // One that is shared might bring another train back.
    const isFutile = (cause: PlannedComponent): boolean =>
      !this.shared.has(cause) && !runs(train, (component) => component === cause || worksAfter(component))
    const why = causes.every(isFutile)
      ? `${causes.length === 2 ? 'neither' : 'none of them'} is worth mending alone`
      : `the plan does not mend ${forCount(causes, 'it', 'them')}`
    const failed = `${this.listed(causes)} ${forCount(causes, 'has', 'have')} failed`
    const inVain = componentsUnder(train).filter(
      (component) => component.failed && this.after.get(component) === 'stopped',
    )
    const mended = inVain.length > 0 ? ` Mending ${this.listed(inVain)} does not bring it back.` : ''
    return `${this.nameOf(train, parent)} stays down: ${failed}, and ${why}.${mended}`
  }

  private comesBack(train: Part, parent: Part): string {
    const mended = causesIn(train, worksBefore).filter(worksAfter)
    return `${this.nameOf(train, parent)} comes back: the plan mends ${this.listed(mended)}.`
  }

  private duty(group: Part, parent?: Part): string {
    const units = standbyMembers(group).map(([first], at) => {
      const member = 'blocks' in group ? group.blocks[at] : group
      const name = 'blocks' in member ? this.nameOf(member) : componentLabel(first.tag, first.subsystem)
      return { name, before: this.before.get(first), after: this.after.get(first) }
    })
    const named = (some: typeof units): string =>
      someOf(
        some.map(({ name }) => name),
        this.format,
      )
    const running = units.filter(({ after }) => after === 'running')
    const waiting = units.filter(({ after }) => after === 'waiting')
    const relieved = waiting.filter(({ before }) => before === 'running')
    const returning = running.filter(({ before }) => before !== 'running')
    const reserve =
      waiting.length > 0
        ? `and ${named(waiting)} ${forCount(waiting, 'stands', 'stand')} by`
        : 'with nothing on standby'
    const handover =
      relieved.length > 0
        ? ` Once mended, ${named(returning)} ${forCount(returning, 'takes', 'take')} the duty back from ${named(relieved)}.`
        : ''
    return `${this.nameOf(group, parent)}: ${named(running)} ${forCount(running, 'runs', 'run')}, ${reserve}.${handover}`
  }
}

const KINDS: TrainNote['kind'][] = ['down', 'back', 'duty']

/** The trains that stay down, those that come back, and then who is on duty. Empty with no blocks or standby. */
export function trainNotes(scenario: Scenario, plan: Plan, format: Format): TrainNote[] {
  const seen = new Set<string>()
  const repeated = new Set(
    scenario.blocks?.flatMap(blockNamesIn).filter((name) => seen.has(name) || !seen.add(name)),
  )
  const structureOf = plannedStructures(scenario, plan)
  const isHeld = heldFinder(scenario, plan)
  return connectedStages(scenario)
    .filter((stage) => !isHeld(stage))
    .map(structureOf)
    .flatMap((stage) => new StageWriter(stage, repeated, format).notesOn(stage))
    .sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))
}
