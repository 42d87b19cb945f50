<script setup lang="ts">
import { Truck } from '@lucide/vue'
import BreakScreen from '@renderer/break/BreakScreen.vue'
import { fleetAddress } from '@renderer/frame/address'
import { useCurrentFleet } from '@renderer/stores/system'
import EmptyState from '@renderer/ui/EmptyState.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import MachineList from './MachineList.vue'

const fleet = useCurrentFleet()
</script>

<template>
  <BreakScreen v-if="fleet.machines.length > 0"><MachineList /></BreakScreen>
  <EmptyState v-else :icon="Truck" title="This fleet has no machine to plan">
    <UiButton variant="primary" :to="`${fleetAddress(fleet.id)}/setup`">Choose its machines</UiButton>
  </EmptyState>
</template>
