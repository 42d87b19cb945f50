<script setup lang="ts">
// Its content is a form: a `type="submit"` button, or Enter in a field, emits `submit`.
import { X } from '@lucide/vue'
import {
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
} from 'reka-ui'
import UiButton from './UiButton.vue'
import UiForm from './UiForm.vue'

defineOptions({ inheritAttrs: false })
withDefaults(defineProps<{ title: string; description?: string; size?: 'small' | 'medium' | 'large' }>(), {
  size: 'small',
})
defineEmits<{ submit: [] }>()
const open = defineModel<boolean>('open', { default: true })
</script>

<template>
  <DialogRoot v-model:open="open">
    <DialogPortal>
      <DialogOverlay class="dialog-scrim">
        <!-- A stray tap outside must not throw away what was typed. -->
        <DialogContent class="dialog floating" :class="size" v-bind="$attrs" @interact-outside.prevent>
          <UiForm class="dialog-form" @submit="$emit('submit')">
            <div class="dialog-head">
              <DialogTitle>{{ title }}</DialogTitle>
              <DialogDescription class="muted">{{ description }}</DialogDescription>
            </div>
            <div v-if="$slots.default" class="dialog-body stack"><slot /></div>
            <div v-if="$slots.actions" class="dialog-actions row"><slot name="actions" /></div>
          </UiForm>
          <DialogClose as-child
            ><UiButton class="dialog-close" variant="ghost" :icon="X" label="Close"
          /></DialogClose>
        </DialogContent>
      </DialogOverlay>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.dialog-scrim {
  position: fixed;
  z-index: 20;
  inset: 0;
  display: flex;
  padding: var(--space-4);
  overflow-y: auto;
  background: var(--scrim);
}
.dialog.floating {
  position: relative;
  width: 480px;
  max-width: 100%;
  margin: auto;
  border-radius: var(--radius-lg);
  font-size: var(--text-md);
}
/* These grow as they are filled in. Held at the top, they move no button from under the hand. */
.dialog:is(.medium, .large) {
  margin-top: 0;
}
.dialog.medium {
  width: 720px;
}
.dialog.large {
  width: 1040px;
}
.dialog-form {
  display: flex;
  flex-direction: column;
  max-height: calc(100vh - 2 * var(--space-4) - 2px);
}
.dialog-head {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
  padding: 20px 64px var(--space-3) var(--space-5);
}
.dialog-body {
  position: relative;
  padding: var(--space-1) var(--space-5) var(--space-5);
  overflow-y: auto;
}
.dialog-body > * {
  flex-shrink: 0;
}
.dialog-actions {
  justify-content: flex-end;
  padding: var(--space-3) var(--space-5);
  border-top: 1px solid var(--border);
}
.dialog-close {
  position: absolute;
  top: var(--space-2);
  right: var(--space-2);
}
@media (max-height: 500px) {
  .dialog-form {
    max-height: none;
  }
}
</style>
