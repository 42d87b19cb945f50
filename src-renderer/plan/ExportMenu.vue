<script setup lang="ts">
// Exports a plan or its scenario, from this menu and from the app's own.
import { Braces, Download, FileText, Sheet } from '@lucide/vue'
import { call, useCommand } from '@renderer/core'
import { exportOrder } from '@renderer/orders/acts'
import { useSettingsStore } from '@renderer/stores/settings'
import { attempt } from '@renderer/ui/errors'
import { deliver } from '@renderer/ui/export-file'
import type { MenuItem } from '@renderer/ui/menu'
import UiMenu from '@renderer/ui/UiMenu.vue'
import type { PrintExtras } from '@shared/api/exports'
import type { Exported } from '@shared/api/method'
import { isPlan, type PlanResult } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import type { WorkOrder } from '@shared/orders/work-order'
import { connectedStages } from '@shared/reliability/stages'
import { computed, ref } from 'vue'

const props = defineProps<{
  scenario: Scenario
  result?: PlanResult
  /** Where the plan has been issued. */
  order?: WorkOrder
  startsAt?: string
  /** Waited for first, where the result may be about to change. */
  settled?: () => Promise<unknown>
}>()

const store = useSettingsStore()
const busy = ref(false)
const plan = computed(() => (props.result && isPlan(props.result) ? props.result : undefined))

function make(as: 'pdf' | 'csv' | 'json'): Promise<Exported> | undefined {
  const { scenario, order, startsAt } = props
  if (as === 'json') return call('export.scenario', { scenario })
  if (order) return exportOrder(order, as)
  const { jobCards, budgetCurve, diagram } = store.settings
  return (
    plan.value &&
    call('export.plan', {
      as,
      scenario,
      plan: plan.value,
      startsAt,
      jobCards,
      budgetCurve,
      diagram,
      locale: store.locale,
    })
  )
}

async function exportAs(as: 'pdf' | 'csv' | 'json'): Promise<void> {
  if (busy.value) return
  busy.value = true
  await attempt(async () => {
    await props.settled?.()
    const exported = await make(as)
    if (exported) await deliver(exported)
  })
  busy.value = false
}

const extra = (label: string, key: keyof PrintExtras): MenuItem => ({
  label,
  checked: store.settings[key],
  run: () => store.change({ [key]: !store.settings[key] }),
})

/** Like subsystems in series need no drawing. Once it is on, it can always be turned off. */
const offersDiagram = computed(() => store.settings.diagram || connectedStages(props.scenario).length > 0)

const items = computed((): MenuItem[] => [
  {
    label: props.scenario.fleet ? 'Work orders (PDF)' : 'Work order (PDF)',
    icon: FileText,
    disabled: !plan.value,
    run: () => exportAs('pdf'),
  },
  extra('With the schedule and job cards', 'jobCards'),
  extra('With the budget curve', 'budgetCurve'),
  ...(offersDiagram.value ? [extra('With the block diagram', 'diagram')] : []),
  { label: 'Jobs (CSV)', icon: Sheet, disabled: !plan.value, run: () => exportAs('csv') },
  {
    label: props.scenario.fleet ? 'Fleet file (JSON)' : 'Scenario (JSON)',
    icon: Braces,
    run: () => exportAs('json'),
  },
])

useCommand(
  'export-pdf',
  () => exportAs('pdf'),
  () => Boolean(plan.value),
)
useCommand(
  'export-csv',
  () => exportAs('csv'),
  () => Boolean(plan.value),
)
</script>

<template>
  <UiMenu :items="items" :icon="Download" :busy="busy">Export</UiMenu>
</template>
