<script setup lang="ts">
import { Ban, Pin } from '@lucide/vue'
import type { JobRow } from '@renderer/plan/job-rows'
import UiButton from '@renderer/ui/UiButton.vue'
import { withoutPin, withPin } from '@shared/planning/break-changes'
import { idOfActivity } from '@shared/planning/jobs'
import { computed } from 'vue'
import { useBreak } from '../state/context'

const props = defineProps<{ row: JobRow }>()
const { system, edit, adopt } = useBreak()

const job = computed(() => {
  const [activity] = props.row.activities
  const componentId = activity?.job ? idOfActivity(system.value.setup, activity) : ''
  return { componentId, action: props.row.job?.action }
})
const pin = computed(() =>
  system.value.break.pins.find(
    ({ componentId, rule }) => rule === 'do' && componentId === job.value.componentId,
  ),
)

const togglePin = (): void => edit(pin.value ? withoutPin(pin.value) : withPin({ ...job.value, rule: 'do' }))
const ruleOut = (): unknown => adopt(withPin({ ...job.value, rule: 'skip' }), `Ruled out: ${props.row.name}`)
</script>

<template>
  <div class="pins">
    <template v-if="row.job">
      <UiButton
        variant="ghost"
        :icon="Pin"
        :label="`Pin: ${row.name}`"
        :aria-pressed="Boolean(pin)"
        @click="togglePin"
      />
      <UiButton variant="ghost" :icon="Ban" :label="`Rule out: ${row.name}`" @click="ruleOut" />
    </template>
  </div>
</template>

<style scoped>
.pins {
  display: flex;
  flex: none;
  width: calc(2 * var(--target));
}
</style>
