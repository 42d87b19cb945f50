<script setup lang="ts">
import { onUnmounted, watch } from 'vue'
import { attempt } from './errors'
import { dismissToast, toasts, UNDO } from './toast'
import ToastItem from './ToastItem.vue'

// Ctrl+Z presses the newest Undo, unless the user has since typed, or opened a dialog that hides what it would undo.
const openDialog = (): Element | undefined => [...document.querySelectorAll('.dialog')].at(-1)
let dialogThen: Element | undefined
let typedSince = false
watch(
  () => toasts.value.at(-1),
  () => ([typedSince, dialogThen] = [false, openDialog()]),
)

function undoByKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.shiftKey || event.key !== 'z' || typedSince) return
  if (openDialog() !== dialogThen && openDialog()) return
  const newest = toasts.value.findLast(({ action }) => action?.label === UNDO)
  if (!newest?.action) return
  event.preventDefault()
  dismissToast(newest.id)
  void attempt(newest.action.run)
}

const listening = new AbortController()
window.addEventListener('input', () => (typedSince = true), { signal: listening.signal })
window.addEventListener('keydown', undoByKey, { signal: listening.signal })
onUnmounted(() => listening.abort())
</script>

<template>
  <section class="toasts" aria-label="Messages" aria-live="polite">
    <ToastItem v-for="shown in toasts" :key="shown.id" :toast="shown" />
  </section>
</template>

<style scoped>
.toasts {
  position: fixed;
  z-index: 40;
  bottom: var(--space-4);
  left: 88px;
  display: flex;
  flex-direction: column;
  align-items: flex-start;
  gap: var(--space-2);
  width: min(480px, 100vw - 104px);
  pointer-events: none;
}
</style>
