<script setup lang="ts">
// An open row: the machine's own diagram with its share of the plan, under what the fleet asks of it.
import { ClipboardList, Factory, History, Settings2, SlidersHorizontal } from '@lucide/vue'
import BlockDiagram from '@renderer/break/diagram/BlockDiagram.vue'
import { provideDrawn } from '@renderer/break/diagram/drawn'
import { useBreak } from '@renderer/break/state/context'
import { addressOf } from '@renderer/frame/address'
import { orderAddress } from '@renderer/orders/address'
import type { MenuItem } from '@renderer/ui/menu'
import SegmentedField from '@renderer/ui/SegmentedField.vue'
import UiMenu from '@renderer/ui/UiMenu.vue'
import { joinedId } from '@shared/fleets/ids'
import { isFleet, machinePlan } from '@shared/fleets/joining'
import { withMachineTerms } from '@shared/planning/break-changes'
import { scenarioOf } from '@shared/planning/scenario-of'
import { computed, ref } from 'vue'
import { useRouter } from 'vue-router'
import type { MachineRow } from './machine-rows'
import TermsDialog from './TermsDialog.vue'

/** A larger diagram scrolls by itself, and so draws only what is in view. */
const MOST_DRAWN_WHOLE = 120

const CHOICES = [
  { value: 'plan', label: 'Up to the plan' },
  { value: 'go', label: 'Must go' },
  { value: 'hold', label: 'Hold' },
] as const

const { row } = defineProps<{ row: MachineRow }>()
const { planned, edit } = useBreak()
const router = useRouter()

const system = computed(() => row.machine)
provideDrawn({
  system,
  scenario: computed(() => scenarioOf(system.value)),
  plan: computed(() => {
    const { scenario, plan } = planned.value ?? {}
    return scenario && plan && row.work && isFleet(scenario)
      ? machinePlan(scenario, plan, row.work.index)
      : undefined
  }),
  idInBreak: (id) => joinedId(row.machine.id, id),
})

const choice = computed<(typeof CHOICES)[number]['value']>({
  get: () => (row.terms.hold ? 'hold' : row.terms.mustRun ? 'go' : 'plan'),
  set: (chosen) =>
    edit(
      withMachineTerms(row.machine.name, { mustRun: chosen === 'go', hold: chosen === 'hold' || undefined }),
    ),
})

const settingTerms = ref(false)
const commands = computed((): MenuItem[] => {
  const { machine, order } = row
  const link = (label: string, icon: MenuItem['icon'], to: string): MenuItem => ({
    label,
    icon,
    run: () => router.push(to),
  })
  return [
    { label: 'Worth and floor…', icon: SlidersHorizontal, run: () => (settingTerms.value = true) },
    ...(order
      ? [link(`Work order ${order.number}`, ClipboardList, orderAddress(machine.id, order.number))]
      : []),
    link('Its own Break screen', Factory, `${addressOf(machine)}/break`),
    link('Its history', History, `${addressOf(machine)}/history`),
    link('Its set-up', Settings2, `${addressOf(machine)}/setup`),
  ]
})
</script>

<template>
  <BlockDiagram
    class="machine"
    :class="{ large: Object.keys(system.condition).length > MOST_DRAWN_WHOLE }"
    :aria-label="`Tap what failed on ${row.machine.name}`"
  >
    <template #title>
      <SegmentedField
        v-model="choice"
        class="choice"
        :label="`Whether ${row.machine.name} goes out`"
        hide-label
        :options="CHOICES"
      />
    </template>
    <template #actions><UiMenu :label="`More for ${row.machine.name}`" :items="commands" /></template>
    <TermsDialog
      v-if="settingTerms"
      :name="row.machine.name"
      :terms="row.terms"
      @close="settingTerms = false"
    />
  </BlockDiagram>
</template>

<style scoped>
.machine {
  padding-bottom: var(--space-1);
}
.large {
  max-height: 60vh;
}
.choice {
  margin-right: auto;
}
/* The row's heading stays over the top of the list. */
.machine :deep(:is(button, input)) {
  scroll-margin-top: 64px;
}
</style>
