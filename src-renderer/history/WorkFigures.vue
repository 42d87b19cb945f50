<script setup lang="ts" generic="Done extends DoneJob | DoneTask">
// What a job or a task's step cost and took, and who did it.
import NumberField from '@renderer/ui/NumberField.vue'
import TextField from '@renderer/ui/TextField.vue'
import { amount } from '@shared/model/fields'
import { MAX } from '@shared/model/limits'
import type { DoneJob, DoneTask } from '@shared/model/log'

const done = defineModel<Done>({ required: true })
</script>

<template>
  <NumberField v-model="done.cost" label="Cost" quantity="money" :schema="amount" required />
  <NumberField
    v-model="done.time"
    :label="done.people ? `Hours, each of ${done.people}` : 'Labour hours'"
    quantity="hours"
    :schema="amount"
    required
  />
  <TextField
    :model-value="done.by ?? ''"
    label="Done by"
    :maxlength="MAX.nameLength"
    @update:model-value="done.by = $event.trimStart() || undefined"
  />
</template>
