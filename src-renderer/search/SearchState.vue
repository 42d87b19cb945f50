<script setup lang="ts">
// A panel's search while it runs long, or after it has failed or been cut short.
import { LoaderCircle } from '@lucide/vue'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import type { Following } from './following'

defineProps<{
  search: Following<unknown>
  /** Says what is missing, where the answer is not whole. */
  cutShort?: string
}>()
</script>

<template>
  <ErrorNotice v-if="search.error.value" :error="search.error.value" :retry="search.again" />
  <div v-else-if="search.slow.value" class="row muted">
    <LoaderCircle class="spin" :size="15" /><span class="grow">Working it out…</span>
    <UiButton variant="ghost" @click="search.stop()">Stop</UiButton>
  </div>
  <div v-else-if="cutShort && !search.running.value && !search.stale.value" class="row muted">
    <span class="grow">{{ cutShort }}</span>
    <UiButton variant="ghost" @click="search.again()">Try again</UiButton>
  </div>
</template>
