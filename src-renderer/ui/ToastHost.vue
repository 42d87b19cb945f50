<script setup lang="ts">
import { onUnmounted, watch } from 'vue'
import { attempt } from './errors'
import { dismissToast, shownToast, UNDO } from './toast'
import ToastItem from './ToastItem.vue'

// Ctrl+Z presses Undo, unless the user has since typed, or opened a dialog that hides what it would undo.
const openDialog = (): Element | undefined => [...document.querySelectorAll('.dialog')].at(-1)
let dialogThen: Element | undefined
let typedSince = false
watch(shownToast, () => ([typedSince, dialogThen] = [false, openDialog()]))

function undoByKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.shiftKey || event.key !== 'z' || typedSince) return
  if (openDialog() !== dialogThen && openDialog()) return
  const shown = shownToast.value
  if (shown?.action?.label !== UNDO) return
  event.preventDefault()
  dismissToast(shown.id)
  void attempt(shown.action.run)
}

const listening = new AbortController()
window.addEventListener('input', () => (typedSince = true), { signal: listening.signal })
window.addEventListener('keydown', undoByKey, { signal: listening.signal })
onUnmounted(() => listening.abort())
</script>

<template>
  <section class="toasts" aria-label="Messages" aria-live="polite">
    <ToastItem v-if="shownToast" :key="shownToast.id" :toast="shownToast" />
  </section>
</template>

<style scoped>
.toasts {
  position: fixed;
  z-index: 40;
  bottom: var(--space-4);
  left: 88px;
  display: flex;
  width: min(480px, 100vw - 104px);
  pointer-events: none;
}
</style>
