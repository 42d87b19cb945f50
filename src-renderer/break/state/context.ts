// What the parts of the Break screen share: the system, the question that it poses, and the answer on screen.
// A fleet is seen as one system.
import { toast } from '@renderer/ui/toast'
import type { SystemDetail } from '@shared/api/systems'
import type { Logged, Work } from '@shared/model/log'
import { isPlan, type Change, type Plan, type PlanResult } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { planOnceDone, sinceIssue, type SinceIssue } from '@shared/orders/since-issue'
import { doneKeys, entriesOfItems, type Planned, type WorkOrder } from '@shared/orders/work-order'
import { withChanges, withSettings, type BreakEdit } from '@shared/planning/break-changes'
import { keyOfActivity, type PlacedActivity } from '@shared/schedule/activities'
import { jobRefsOf, keepingJobs } from '@shared/planning/like-components'
import { scenarioOf } from '@shared/planning/scenario-of'
import { computed, inject, provide, ref, watch, type InjectionKey, type Ref } from 'vue'
import { editBreak } from './changes'
import { useLivePlan, type LivePlan } from './live-plan'
import { usePendingChanges, type PendingChanges } from './pending-changes'
import { useSupposedStock, type SupposedStock } from './supposed-stock'

interface Answer {
  scenario: Scenario
  result: PlanResult
}

export interface BreakContext extends PendingChanges {
  /** What is still to be planned. */
  scenario: Ref<Scenario>
  live: LivePlan
  /** The latest answer to `scenario`. */
  proposed: Ref<Answer | undefined>
  openOrder: Ref<WorkOrder | undefined>
  /** What has happened since the system's order was issued, if anything has. */
  since: Ref<SinceIssue | undefined>
  /** The user has asked to see a new plan in place of the order. */
  replanning: Ref<boolean>
  /** The order, while it is what the screen shows: an open one, or a closed one until something changes. */
  held: Ref<WorkOrder | undefined>
  /** The held order's plan with today's chances, where it is closed or something has happened since its issue. */
  onceDone: Ref<Plan | undefined>
  /** By item id: the entry that logs each of its items that is done. */
  ticks: Ref<Map<string, Logged<Work>>>
  isDone(task: PlacedActivity): boolean
  /** The open order that is held, or else `proposed`. */
  shown: Ref<Answer | undefined>
  /** `shown`, where that is a plan. */
  planned: Ref<Planned | undefined>
  supposed: SupposedStock
  edit(edit: BreakEdit): void
  /** For one click that changes inputs behind the user's back: it says so, and offers undo. */
  adopt(edit: BreakEdit, message: string, alsoUndo?: () => void): Promise<void>
  apply(changes: Change[], message: string): Promise<void>
}

const KEY: InjectionKey<BreakContext> = Symbol('break')

/** The same object for as long as the question is the same, so that a confirmed change is not solved twice. */
function useScenario(system: Ref<SystemDetail>, stock: Ref<SystemDetail['stock']>): Ref<Scenario> {
  let lastText = ''
  return computed((last) => {
    const scenario = scenarioOf({ ...system.value, stock: stock.value })
    const text = JSON.stringify(scenario)
    if (last && text === lastText) return last
    lastText = text
    return scenario
  })
}

function useOrder(
  system: Ref<SystemDetail>,
): Pick<BreakContext, 'openOrder' | 'since' | 'replanning' | 'held' | 'onceDone' | 'ticks' | 'isDone'> {
  const order = computed(() => system.value.order)
  const since = computed(() => order.value && sinceIssue(system.value, order.value))
  const openOrder = computed(() => (order.value?.state === 'open' ? order.value : undefined))
  const replanning = ref(false)
  watch(
    () => [order.value?.number, order.value?.revision, order.value?.state].join(),
    () => (replanning.value = false),
  )
  const held = computed(() =>
    replanning.value || (since.value && !openOrder.value) ? undefined : order.value,
  )
  const onceDone = computed(() =>
    held.value && (since.value || !openOrder.value) ? planOnceDone(system.value, held.value) : undefined,
  )
  const ticks = computed(() => (held.value ? entriesOfItems(held.value) : new Map<string, Logged<Work>>()))
  const done = computed(() => held.value && doneKeys(held.value))
  const isDone = (task: PlacedActivity): boolean => done.value?.has(keyOfActivity(task)) ?? false
  return { openOrder, since, replanning, held, onceDone, ticks, isDone }
}

export function provideBreak(): BreakContext {
  const { system, change } = usePendingChanges()
  const supposed = useSupposedStock(system)
  const scenario = useScenario(system, supposed.stock)
  const ofOrder = useOrder(system)
  const { openOrder, since, held } = ofOrder
  const live = useLivePlan(
    scenario,
    computed(() => held.value !== undefined && (!since.value || !!openOrder.value?.fleetOrder)),
  )

  const proposed = computed((): Answer | undefined => {
    if (!live.answer.value) return undefined
    const { input, output } = live.answer.value
    const printed = openOrder.value?.plan
    return {
      scenario: input,
      result: printed && isPlan(output) ? keepingJobs(input, output, jobRefsOf(printed)) : output,
    }
  })
  const shown = computed((): Answer | undefined => {
    if (!held.value) return proposed.value
    return held.value.state === 'open'
      ? { scenario: held.value.scenario, result: held.value.plan }
      : undefined
  })
  const planned = computed(() => {
    const now = shown.value
    return now && isPlan(now.result) ? { scenario: now.scenario, plan: now.result } : undefined
  })

  async function adopt(edit: BreakEdit, message: string, alsoUndo?: () => void): Promise<void> {
    const { limits, goal, crews, pins, hoursLeft, duty, margin, putOff, fleet } = system.value.break
    function undo(): Promise<boolean> {
      alsoUndo?.()
      return change(
        editBreak(withSettings({ limits, goal, crews, pins, hoursLeft, duty, margin, putOff, fleet })),
      )
    }
    if (await change(editBreak(edit))) toast(message, { undo })
  }

  async function apply(changes: Change[], message: string): Promise<void> {
    const ofStock = changes.filter((each) => each.of === 'stock')
    for (const { part, value } of ofStock) supposed.suppose(part, value)
    if (ofStock.length < changes.length)
      await adopt(withChanges(changes), message, () => ofStock.forEach(({ part }) => supposed.drop(part)))
  }

  const edit = (edited: BreakEdit): void => void change(editBreak(edited))
  const context = {
    system,
    change,
    scenario,
    live,
    proposed,
    ...ofOrder,
    shown,
    planned,
    supposed,
    edit,
    adopt,
    apply,
  }
  provide(KEY, context)
  return context
}

export function useBreak(): BreakContext {
  const context = inject(KEY)
  if (!context) throw new Error('This belongs inside the Break screen')
  return context
}
