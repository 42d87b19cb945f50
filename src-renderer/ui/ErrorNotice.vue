<script setup lang="ts">
import { RefreshCw } from '@lucide/vue'
import type { ErrorData } from '@shared/errors'
import { useTemplateRef, watch } from 'vue'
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

// At the foot of a long form, it would otherwise appear out of sight.
const notice = useTemplateRef('notice')
watch(notice, (shown) => shown?.$el.closest('.dialog') && shown.$el.scrollIntoView({ block: 'nearest' }), {
  flush: 'post',
})
</script>

<template>
  <UiNotice v-if="error" ref="notice" tone="danger" :title="title">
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
