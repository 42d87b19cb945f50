<script setup lang="ts">
// Exports a plan or its scenario, from this menu and from the app's own.
import { Braces, Download, FileText, Sheet } from '@lucide/vue'
import { call, saveFile, useCommand } from '@renderer/core'
import { useSettingsStore } from '@renderer/stores/settings'
import { attempt } from '@renderer/ui/errors'
import type { MenuItem } from '@renderer/ui/menu'
import { toast } from '@renderer/ui/toast'
import UiMenu from '@renderer/ui/UiMenu.vue'
import type { Exported } from '@shared/api/method'
import { isPlan, type PlanResult } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { computed, ref } from 'vue'

const props = defineProps<{
  scenario: Scenario
  result?: PlanResult
  /** The `keyOfTask` of each task that is done. */
  done?: string[]
  /** Waited for first, where the result may be about to change. */
  settled?: () => Promise<unknown>
}>()

const settings = useSettingsStore()
const busy = ref(false)
const plan = computed(() => (props.result && isPlan(props.result) ? props.result : undefined))

function make(as: 'pdf' | 'csv' | 'json'): Promise<Exported> | undefined {
  const { scenario, done } = props
  if (as === 'json') return call('export.scenario', { scenario })
  return plan.value && call('export.plan', { as, scenario, plan: plan.value, done, locale: settings.locale })
}

async function exportAs(as: 'pdf' | 'csv' | 'json'): Promise<void> {
  if (busy.value) return
  busy.value = true
  await attempt(async () => {
    await props.settled?.()
    const exported = await make(as)
    if (!exported || !(await saveFile(exported.file))) return
    toast(`Exported ${exported.file.name}`)
    if (exported.warnings.length > 0) toast(exported.warnings.join(' '), { tone: 'warning' })
  })
  busy.value = false
}

const items = computed((): MenuItem[] => [
  { label: 'Work order (PDF)', icon: FileText, disabled: !plan.value, run: () => exportAs('pdf') },
  { label: 'Jobs (CSV)', icon: Sheet, disabled: !plan.value, run: () => exportAs('csv') },
  { label: 'Scenario (JSON)', icon: Braces, run: () => exportAs('json') },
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
