<script setup lang="ts">
// Takes a table from a file that is chosen or dropped, or from cells pasted anywhere on the screen.
import { ClipboardPaste, FileSpreadsheet, FolderOpen, LoaderCircle } from '@lucide/vue'
import { pickFile, readFile } from '@renderer/core'
import { attempt } from '@renderer/ui/errors'
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import type { FileData } from '@shared/api/method'
import { onMounted, onUnmounted, ref } from 'vue'

defineProps<{ /** What the table should have in it. */ expects: string; busy?: boolean }>()
const file = defineModel<FileData | undefined>({ required: true })

const pasted = ref('')
const pasting = ref(false)
const hovering = ref(false)

async function take(getting: () => Promise<FileData | undefined>): Promise<void> {
  file.value = (await attempt(getting)) ?? file.value
}

const choose = (): Promise<void> => take(() => pickFile('.csv,.tsv,.txt,.xlsx,.xlsm,.xls'))

function takePasted(): Promise<void> {
  pasting.value = false
  return take(() => readFile(new File([pasted.value], 'Pasted cells')))
}

function onDrop({ dataTransfer }: DragEvent): void {
  hovering.value = false
  const dropped = dataTransfer?.files[0]
  if (dropped) void take(() => readFile(dropped))
}

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  const text = clipboardData?.getData('text/plain') ?? ''
  if (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement || !text.trim()) return
  pasted.value = text
  void takePasted()
}

onMounted(() => document.addEventListener('paste', onPaste))
onUnmounted(() => document.removeEventListener('paste', onPaste))
</script>

<template>
  <div
    class="source"
    :class="{ empty: !file, hovering }"
    @dragover.prevent="hovering = true"
    @dragleave="hovering = false"
    @drop.prevent.stop="onDrop"
  >
    <LoaderCircle v-if="busy" class="icon spin" :size="22" />
    <FileSpreadsheet v-else class="icon" :size="file ? 22 : 36" />
    <strong v-if="file" class="name truncate" :title="file.name">{{ file.name }}</strong>
    <template v-else>
      <strong>Drop a CSV or Excel file here, or paste cells</strong>
      <p class="muted">{{ expects }}</p>
    </template>
    <div class="row">
      <UiButton :variant="file ? 'secondary' : 'primary'" :icon="FolderOpen" @click="choose">
        {{ file ? 'Choose another file' : 'Choose a file' }}
      </UiButton>
      <UiButton :icon="ClipboardPaste" @click="pasting = true">Paste cells</UiButton>
      <slot />
    </div>
  </div>
  <UiDialog v-model:open="pasting" title="Paste cells" size="large" @submit="takePasted">
    <TextField
      v-model="pasted"
      class="cells"
      label="Cells"
      hint="Copy them from a spreadsheet, with their header row."
      multiline
      rows="10"
      wrap="off"
    />
    <template #actions>
      <UiButton @click="pasting = false">Cancel</UiButton>
      <UiButton variant="primary" type="submit">Read cells</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.source {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-3);
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
  border: 1px dashed var(--border-strong);
  border-radius: var(--radius-lg);
}
.source.empty {
  flex-direction: column;
  padding: var(--space-7) var(--space-4);
  text-align: center;
}
.source.empty .row {
  justify-content: center;
}
.source.hovering {
  border-color: var(--accent);
  background: var(--accent-soft);
}
.icon {
  flex: none;
  color: var(--accent);
}
.name {
  flex: 1 1 120px;
}
p {
  max-width: 68ch;
}
.cells :deep(textarea) {
  tab-size: 20;
}
</style>
