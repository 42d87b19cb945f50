<script setup lang="ts">
// One machine in the shift dialog: whether it went out, for how long and, unfolded, what failed.
import { CircleX } from '@lucide/vue'
import MissionEvents from '@renderer/history/MissionEvents.vue'
import UnclaimedTaps from '@renderer/history/UnclaimedTaps.vue'
import { useFormat } from '@renderer/stores/settings'
import CheckField from '@renderer/ui/CheckField.vue'
import NumberField from '@renderer/ui/NumberField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import { equipmentName } from '@shared/history/names'
import { missionLengthSchema } from '@shared/model/equipment'
import { someOf } from '@shared/text/lists'
import { computed, ref, watch } from 'vue'
import type { ShiftLine } from './shift-form'

defineProps<{ at: string }>()
const line = defineModel<ShiftLine>({ required: true })
const format = useFormat()
const unfolded = ref(false)

const { machine } = line.value
/** Only then can a tap be waiting for its mission. */
const hasFailed = Object.values(machine.condition).some(({ failed }) => failed)
const failed = computed(() =>
  line.value.form.failures.map(({ componentId }) => equipmentName(machine, componentId)),
)

// A time that a shorter mission has made too late is shown with its fault.
watch(
  () => line.value.form.length,
  (length) => {
    const { failures, ran } = line.value.form
    unfolded.value ||=
      failures.some(({ after = 0 }) => after > length) || ran.some(({ hours }) => hours > length)
  },
)
</script>

<template>
  <div class="stack machine" role="group" :aria-label="machine.name">
    <div class="shift-columns">
      <CheckField v-model="line.wentOut" :label="machine.name" />
      <template v-if="line.wentOut">
        <NumberField
          v-model="line.form.length"
          label="Length"
          hide-label
          quantity="usage"
          :schema="missionLengthSchema"
          required
        />
        <p v-if="failed.length > 0" class="outcome failed">
          <CircleX :size="16" />{{ someOf(failed, format) }}
        </p>
        <p v-else class="outcome muted">Nothing failed</p>
        <UiButton variant="ghost" :aria-expanded="unfolded" @click="unfolded = !unfolded">{{
          unfolded ? 'Fold away' : 'What failed'
        }}</UiButton>
      </template>
      <p v-else class="outcome muted stayed">{{ line.held ? 'Held' : 'Stayed in' }}: it does not age</p>
    </div>
    <template v-if="line.wentOut">
      <UnclaimedTaps v-if="hasFailed" v-model="line.form" :system="machine" :at="at" />
      <div v-if="unfolded" class="stack events">
        <MissionEvents v-model="line.form" :system="machine" :at="at" />
      </div>
    </template>
  </div>
</template>

<style scoped>
.machine {
  --gap: var(--space-1);
  padding-block: var(--space-1);
  border-top: 1px solid var(--border);
}
.shift-columns {
  display: grid;
  grid-template-columns: var(--shift-columns);
  align-items: start;
  gap: var(--space-3);
  overflow-wrap: anywhere;
}
.outcome {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  min-height: var(--target);
}
.failed > svg {
  flex: none;
  color: var(--danger);
}
.stayed {
  grid-column: 3 / -1;
}
.events {
  --gap: var(--space-3);
  padding: var(--space-2) 0 var(--space-3) var(--space-5);
}
</style>
