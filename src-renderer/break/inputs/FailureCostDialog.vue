<script setup lang="ts">
// Asks what a failed mission costs on the way to Best value, or changes it later.
import { useFormat } from '@renderer/stores/settings'
import NumberField from '@renderer/ui/NumberField.vue'
import PagedItems from '@renderer/ui/PagedItems.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import { amount, positive } from '@shared/model/fields'
import { counted } from '@shared/planning/wording'
import { computed, ref } from 'vue'
import { setFailureCosts } from '../state/changes'
import { useBreak } from '../state/context'
import { costHoldersOf, type CostHolder } from './failure-costs'

/** With `asking`, only the costs that are lacking are shown, and each must be given. */
const { asking } = defineProps<{ asking?: boolean }>()
const emit = defineEmits<{ close: []; saved: [] }>()
const { system, scenario, change } = useBreak()
const format = useFormat()

const isFleet = scenario.value.fleet !== undefined
const holders = costHoldersOf(system.value, scenario.value).filter(
  ({ cost }) => !asking || cost === undefined,
)
const costs = ref(holders.map(({ cost }) => cost))

const forAll = computed({
  get: () => (costs.value.every((cost) => cost === costs.value[0]) ? costs.value[0] : undefined),
  set: (cost) => costs.value.fill(cost),
})

const description = isFleet
  ? 'Lost output and the breakdown, for one machine and one mission. Holding a machine costs the same.'
  : 'Lost output, the call-out and the damage, for one mission that is not finished.'

function labelOf({ name, systemIds }: CostHolder): string {
  if (name === undefined) return 'Cost of a failed mission'
  return systemIds.length > 1 ? `${name} (each of ${counted(systemIds.length, 'machine', format)})` : name
}

function save(): void {
  const changed = holders.flatMap(({ systemIds, cost }, at) =>
    costs.value[at] === cost ? [] : systemIds.map((systemId) => ({ systemId, cost: costs.value[at] })),
  )
  if (changed.length > 0) void change(setFailureCosts(changed))
  emit('saved')
  emit('close')
}
</script>

<template>
  <UiDialog
    title="What does a failed mission cost?"
    :description="description"
    @update:open="emit('close')"
    @submit="save"
  >
    <NumberField
      v-if="holders.length > 1"
      v-model="forAll"
      label="The same for all of these"
      quantity="money"
      :schema="amount"
    />
    <PagedItems v-slot="{ shown }" :items="holders">
      <NumberField
        v-for="(holder, at) in shown"
        :key="holder.systemIds[0]"
        v-model="costs[at]"
        :label="labelOf(holder)"
        quantity="money"
        :required="asking"
        :schema="asking && !isFleet ? positive : amount"
      />
    </PagedItems>
    <p class="muted small">
      {{
        asking
          ? 'A rough figure will do: the plan says how far off it may be. It is kept with the set-up.'
          : 'It is kept with the set-up. Leave it empty to put no price on risk.'
      }}
    </p>
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary">{{ asking ? 'Plan for best value' : 'Save' }}</UiButton>
    </template>
  </UiDialog>
</template>
