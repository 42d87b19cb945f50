<script setup lang="ts">
import { X } from '@lucide/vue'
import { onMounted, onUnmounted } from 'vue'
import { attempt } from './errors'
import { dismissToast, type Toast } from './toast'
import { TONE_ICONS } from './tone'
import UiButton from './UiButton.vue'

const { toast } = defineProps<{ toast: Toast }>()

const READING_MS = 5_000
const DECIDING_MS = 15_000
let timer: number | undefined

const dismiss = (): void => dismissToast(toast.id)
const hold = (): void => window.clearTimeout(timer)

function countDown(): void {
  hold()
  if (toast.tone === 'danger') return
  timer = window.setTimeout(dismiss, toast.action || toast.tone === 'warning' ? DECIDING_MS : READING_MS)
}

function act(run: () => unknown): void {
  dismiss()
  void attempt(run)
}

onMounted(countDown)
onUnmounted(hold)
</script>

<template>
  <div
    class="toast floating"
    :class="`tone-${toast.tone}`"
    :role="toast.tone === 'danger' ? 'alert' : undefined"
    @pointerenter="hold"
    @pointerleave="countDown"
    @focusin="hold"
    @focusout="countDown"
  >
    <component :is="TONE_ICONS[toast.tone]" class="icon" :size="18" />
    <p class="grow">{{ toast.message }}</p>
    <UiButton v-if="toast.action" variant="ghost" @click="act(toast.action.run)">{{
      toast.action.label
    }}</UiButton>
    <UiButton variant="ghost" :icon="X" label="Dismiss" @click="dismiss" />
  </div>
</template>

<style scoped>
.toast {
  display: flex;
  align-items: center;
  padding: var(--space-1) var(--space-1) var(--space-1) var(--space-4);
  pointer-events: auto;
}
.icon {
  color: var(--tone);
}
p {
  max-height: 40vh;
  padding: var(--space-2) var(--space-3);
  overflow-y: auto;
  white-space: pre-line;
}
</style>
