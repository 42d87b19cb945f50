<script setup lang="ts">
// What the dialogs for missions, work and corrections share: the time, the note, saving and undo.
import DateTimeField from '@renderer/ui/DateTimeField.vue'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { SystemDetail } from '@shared/api/systems'
import { localNow } from '@shared/model/clock'
import { MAX } from '@shared/model/limits'
import type { Entry, Logged } from '@shared/model/log'
import type { Answers } from '@shared/model/question'
import { ref } from 'vue'
import { useEntryForm } from './use-entry-form'

const props = defineProps<{
  system: SystemDetail
  /** The entry being corrected. */
  was?: Logged
  title: string
  description?: string
  timeLabel: string
  /** The button for a new entry. */
  action?: string
  /** The entry as the form now stands. */
  entry: (common: Pick<Entry, 'at' | 'note'>) => Entry
  /** What the form still needs, which is said once the user tries to save. */
  lacking?: string
  /** To questions that the form has put already. */
  answers?: Answers
  size?: 'medium' | 'large'
}>()
const emit = defineEmits<{ close: [] }>()

const form = useEntryForm()
const at = ref(props.was?.at ?? localNow())
const note = ref(props.was?.note ?? '')
const tried = ref(false)

async function save(): Promise<void> {
  tried.value = true
  if (form.busy || props.lacking) return
  const entry = props.entry({ at: at.value, note: note.value.trim() })
  if (await form.save(props.system.id, entry, props.was, props.answers)) emit('close')
}
</script>

<template>
  <UiDialog
    :title="title"
    :description="description"
    :size="size ?? 'medium'"
    @update:open="emit('close')"
    @submit="save"
  >
    <div class="columns">
      <DateTimeField v-model="at" :label="timeLabel" required />
      <slot name="beside-time"><span /></slot>
    </div>
    <slot :at="at" />
    <TextField
      v-model="note"
      label="Note (optional)"
      :maxlength="MAX.noteLength"
      :multiline="was?.note.includes('\n')"
    />
    <UiNotice v-if="tried && lacking" tone="danger">{{ lacking }}</UiNotice>
    <ErrorNotice :error="form.error" title="This was not saved" />
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :busy="form.busy">{{
        was ? 'Save changes' : action
      }}</UiButton>
    </template>
  </UiDialog>
</template>
