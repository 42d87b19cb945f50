<script setup lang="ts">
import type { SystemSummary } from '@shared/api/systems'
import AddMachinesDialog from './AddMachinesDialog.vue'
import JoinTypeDialog from './JoinTypeDialog.vue'
import type { TypeCommand } from './type-commands'

defineProps<{ systems: SystemSummary[] }>()
const emit = defineEmits<{ done: [fleetId?: number] }>()
const opened = defineModel<TypeCommand>()

function finish(fleetId?: number): void {
  opened.value = undefined
  emit('done', fleetId)
}
</script>

<template>
  <component
    :is="opened.kind === 'add' ? AddMachinesDialog : JoinTypeDialog"
    v-if="opened"
    :system="opened.system"
    :systems="systems"
    @done="finish"
    @close="opened = undefined"
  />
</template>
