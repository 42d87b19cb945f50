<script setup lang="ts">
import type { Cell } from './cells'
import type { SubsystemDraft } from './draft'

/** `faultId` is the message that says what is wrong with it. */
defineProps<{ cell: Cell; row: SubsystemDraft; number: number; faultId?: string }>()
</script>

<template>
  <input
    class="cell"
    :class="{ numeric: cell.numeric }"
    autocomplete="off"
    spellcheck="false"
    :aria-label="`${cell.label}, row ${number}`"
    :aria-invalid="faultId ? true : undefined"
    :aria-describedby="faultId"
    :data-cell="cell.key"
    :list="cell.list"
    :placeholder="cell.placeholder"
    :title="cell.get(row)"
    :value="cell.get(row)"
    @input="cell.set(row, ($event.target as HTMLInputElement).value)"
  />
</template>

<style scoped>
.cell {
  width: 100%;
  min-width: 0;
  height: var(--target);
  padding: 0 var(--space-2);
  border: 0;
  border-right: 1px solid var(--border);
  background: none;
  text-overflow: ellipsis;
}
.cell::placeholder {
  color: var(--text-muted);
  font-style: italic;
}
.cell:hover {
  background: var(--hover);
}
.cell:focus-visible {
  outline-offset: -2px;
}
.cell[data-cell='name'] {
  padding-left: var(--space-4);
  font-weight: 500;
}
.cell[aria-invalid] {
  background: var(--danger-soft);
  box-shadow: inset 0 -2px var(--danger);
  outline-color: var(--danger);
}
.cell:not(:focus)::-webkit-calendar-picker-indicator {
  display: none !important;
}
.numeric {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>
