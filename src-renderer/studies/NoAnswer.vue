<script setup lang="ts">
// Says why a study has no answer on screen.
import { LoaderCircle, PencilLine } from '@lucide/vue'
import EmptyState from '@renderer/ui/EmptyState.vue'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import type { Session } from './session'

defineProps<{ session: Session; goToFault: () => unknown; needs: string }>()
</script>

<template>
  <EmptyState
    v-if="session.incomplete.value"
    :icon="PencilLine"
    :title="
      session.faults.value.size > 0 ? 'Something needs putting right' : 'The answer follows as you type'
    "
    :text="needs"
  >
    <UiButton @click="goToFault()">Show me where</UiButton>
  </EmptyState>
  <ErrorNotice
    v-else-if="session.search.error.value"
    title="The study was not solved"
    :error="session.search.error.value"
    :retry="session.search.again"
  />
  <EmptyState v-else-if="session.search.slow.value" role="status" :icon="LoaderCircle" title="Searching…">
    <UiButton @click="session.search.stop()">Stop and take the best so far</UiButton>
  </EmptyState>
</template>
