<script setup lang="ts">
// Someone may be halfway through a job that the new plan would drop.
import { jobName } from '@renderer/plan/job-rows'
import PlanLines from '@renderer/plan/PlanLines.vue'
import NumberField from '@renderer/ui/NumberField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import { amount } from '@shared/model/fields'
import { withPin } from '@shared/planning/break-changes'
import { droppedJobs, type DroppedJob } from '@shared/planning/dropped-jobs'
import { computed, ref } from 'vue'
import { useBreak } from '../state/context'

const { system, inHand, planned, edit } = useBreak()
const dropped = computed(() => (inHand.value ? [] : droppedJobs(system.value, planned.value?.plan)))
const started = ref<DroppedJob>()
const nameOf = ({ job, subsystemName }: DroppedJob): string => jobName(job, subsystemName)

function keep({ componentId, job, hoursToGo }: DroppedJob): void {
  edit(withPin({ componentId, rule: 'do', action: job.action, hoursToGo }))
  started.value = undefined
}
</script>

<template>
  <UiNotice v-if="dropped.length > 0" class="dropped" tone="warning" title="No longer in the plan">
    <PlanLines v-slot="{ item }" :items="dropped">
      <span class="grow">{{ nameOf(item) }}</span>
      <UiButton :aria-label="`It is under way: ${nameOf(item)}`" @click="started = { ...item }"
        >It is under way</UiButton
      >
    </PlanLines>
  </UiNotice>
  <UiDialog
    v-if="started"
    :title="nameOf(started)"
    description="The job stays, and the rest of the break is planned around it."
    @update:open="started = undefined"
    @submit="keep(started)"
  >
    <NumberField
      v-model="started.hoursToGo"
      label="Hours it still needs"
      quantity="hours"
      :schema="amount"
      required
    />
    <template #actions>
      <UiButton @click="started = undefined">Cancel</UiButton>
      <UiButton type="submit" variant="primary">Keep the job</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.dropped {
  margin-bottom: var(--space-3);
}
</style>
