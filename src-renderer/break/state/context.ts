// What the parts of the Break screen share: the system, the question that it poses, and the answer on screen.
import { toast } from '@renderer/ui/toast'
import type { SystemDetail } from '@shared/api/systems'
import { own } from '@shared/model/fields'
import { isPlan, type Change, type PlanResult } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { withChanges, withSettings, type BreakEdit } from '@shared/planning/break-changes'
import { workedTo } from '@shared/planning/dropped-jobs'
import { planInHand, type InHand, type Planned } from '@shared/planning/in-hand'
import { jobRefsOf, keepingJobs } from '@shared/planning/like-components'
import { scenarioOf } from '@shared/planning/scenario-of'
import { computed, inject, provide, type InjectionKey, type Ref } from 'vue'
import { editBreak, setStock } from './changes'
import { useLivePlan, type LivePlan } from './live-plan'
import { usePendingChanges, type PendingChanges, type SystemChange } from './pending-changes'

export interface BreakContext extends PendingChanges {
  /** What is still to be planned. */
  scenario: Ref<Scenario>
  live: LivePlan
  inHand: Ref<InHand | undefined>
  /** The plan in hand, or else the latest answer. */
  shown: Ref<{ scenario: Scenario; result: PlanResult } | undefined>
  /** `shown`, where that is a plan. */
  planned: Ref<Planned | undefined>
  edit(edit: BreakEdit): void
  /** For one click that changes inputs behind the user's back: it says so, and offers undo. */
  adopt(edit: BreakEdit, message: string, besides?: Undoable[]): Promise<void>
  apply(changes: Change[], message: string): Promise<void>
}

interface Undoable {
  change: SystemChange
  undo: SystemChange
}

const KEY: InjectionKey<BreakContext> = Symbol('break')

/** The same object for as long as the question is the same, so that a confirmed change is not solved twice. */
function useScenario(system: Ref<SystemDetail>): Ref<Scenario> {
  let lastText = ''
  return computed((last) => {
    const scenario = scenarioOf(system.value)
    const text = JSON.stringify(scenario)
    if (last && text === lastText) return last
    lastText = text
    return scenario
  })
}

export function provideBreak(): BreakContext {
  const { system, change } = usePendingChanges()
  const scenario = useScenario(system)
  const inHand = computed(() => planInHand(system.value))
  const live = useLivePlan(
    scenario,
    computed(() => inHand.value !== undefined),
  )

  const printed = computed(() => workedTo(system.value)?.plan)
  const shown: BreakContext['shown'] = computed(() => {
    if (inHand.value) return { scenario: inHand.value.scenario, result: inHand.value.plan }
    const answer = live.answer.value
    if (!answer) return undefined
    const { input, output } = answer
    const steady = printed.value && isPlan(output) && keepingJobs(input, output, jobRefsOf(printed.value))
    return { scenario: input, result: steady || output }
  })
  const planned = computed(() => {
    const now = shown.value
    return now && isPlan(now.result) ? { scenario: now.scenario, plan: now.result } : undefined
  })

  async function adopt(edit: BreakEdit, message: string, besides: Undoable[] = []): Promise<void> {
    const { limits, goal, crews, pins, hoursLeft } = system.value.break
    const back = editBreak(withSettings({ limits, goal, crews, pins, hoursLeft }))
    const steps = [{ change: editBreak(edit), undo: back }, ...besides]
    const stored = await Promise.all(steps.map((step) => change(step.change)))
    if (!stored.includes(false))
      toast(message, { undo: () => Promise.all(steps.map(({ undo }) => change(undo))) })
  }

  function apply(changes: Change[], message: string): Promise<void> {
    const ofStock = changes
      .filter((each) => each.of === 'stock')
      .map(({ part, value }) => ({
        change: setStock(part, value),
        undo: setStock(part, own(system.value.stock, part) ?? 0),
      }))
    return adopt(withChanges(changes), message, ofStock)
  }

  const edit = (edited: BreakEdit): void => void change(editBreak(edited))
  const context = { system, change, scenario, live, inHand, shown, planned, edit, adopt, apply }
  provide(KEY, context)
  return context
}

export function useBreak(): BreakContext {
  const context = inject(KEY)
  if (!context) throw new Error('This belongs inside the Break screen')
  return context
}
