<script setup lang="ts">
import { RefreshCw } from '@lucide/vue'
import type { ErrorData } from '@shared/errors'
import { errorText } from './errors'
import UiButton from './UiButton.vue'
import UiNotice from './UiNotice.vue'

defineProps<{
  error?: ErrorData
  title?: string
  /** Offered after a conflict. It fetches the newer record, and must keep what was typed. */
  reload?: () => unknown
  retry?: () => unknown
}>()
</script>

<template>
  <UiNotice v-if="error" tone="danger" :title="title">
    <p class="text">{{ errorText(error) }}</p>
    <template v-if="reload && error.kind === 'conflict'" #actions>
      <UiButton :icon="RefreshCw" @click="reload()">Reload</UiButton>
    </template>
    <template v-else-if="retry" #actions>
      <UiButton :icon="RefreshCw" @click="retry()">Try again</UiButton>
    </template>
  </UiNotice>
</template>

<style scoped>
.text {
  white-space: pre-line;
}
</style>
