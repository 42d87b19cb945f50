<script setup lang="ts">
// The tasks that no open order is going to close, in a fleet machine by machine. The locks may still be on.
import type { SystemDetail } from '@shared/api/systems'
import StillOpenNotice from './StillOpenNotice.vue'

defineProps<{ system: SystemDetail }>()
/** `gone`: a notice has gone, and with it the button that had the focus. */
const emit = defineEmits<{ gone: [] }>()
</script>

<template>
  <StillOpenNotice v-if="!system.machines" :system="system" @gone="emit('gone')" />
  <StillOpenNotice
    v-for="machine in system.machines"
    :key="machine.id"
    :system="machine"
    :machine="machine.name"
    @gone="emit('gone')"
  />
</template>
