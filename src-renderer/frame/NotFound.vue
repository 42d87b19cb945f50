<script setup lang="ts">
import { SearchX } from '@lucide/vue'
import EmptyState from '@renderer/ui/EmptyState.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiScreen from '@renderer/ui/UiScreen.vue'
</script>

<template>
  <UiScreen title="Not found">
    <EmptyState :icon="SearchX" title="There is no such screen">
      <UiButton variant="primary" to="/systems">Go to Systems</UiButton>
    </EmptyState>
  </UiScreen>
</template>
