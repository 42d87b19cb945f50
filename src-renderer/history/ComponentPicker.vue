<script setup lang="ts">
// Every component as a button to tap, a row for each subsystem. A large system gets a search field.
import { Check, CircleX, Search } from '@lucide/vue'
import TextField from '@renderer/ui/TextField.vue'
import VirtualList from '@renderer/ui/VirtualList.vue'
import type { SystemDetail } from '@shared/api/systems'
import { equipmentName } from '@shared/history/names'
import { computed, ref, useId } from 'vue'

const props = defineProps<{
  system: SystemDetail
  label: string
  chosen: readonly string[]
  /** A chosen component looks as a failed one does on its tile. */
  marksFailed?: boolean
  /** A word or two under a component's tag. */
  remark?: (id: string) => string | undefined
}>()
defineEmits<{ toggle: [id: string] }>()

const ROWS_WITHOUT_SEARCH = 6
const labelId = useId()
const search = ref('')
const chosenIds = computed(() => new Set(props.chosen))

const rows = computed(() => {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean)
  if (words.length === 0) return props.system.setup.subsystems
  return props.system.setup.subsystems.flatMap((subsystem) => {
    const components = subsystem.components.filter(({ tag }) => {
      const text = `${subsystem.name} ${tag}`.toLowerCase()
      return words.every((word) => text.includes(word))
    })
    return components.length > 0 ? [{ ...subsystem, components }] : []
  })
})
</script>

<template>
  <div class="stack picker" :class="{ failures: marksFailed }" role="group" :aria-labelledby="labelId">
    <div class="row">
      <strong :id="labelId" class="grow">{{ label }}</strong>
      <TextField
        v-if="system.setup.subsystems.length > ROWS_WITHOUT_SEARCH"
        v-model="search"
        class="grow"
        label="Find a subsystem or tag"
        placeholder="Find a subsystem or tag"
        hide-label
        :icon="Search"
        @keydown.enter.prevent
      />
    </div>
    <p v-if="rows.length === 0" class="muted" role="status">No subsystem or tag matches.</p>
    <VirtualList
      v-else
      v-slot="{ item }"
      class="list"
      :items="rows"
      :row-height="53"
      :key-of="({ id }) => id"
      label="Subsystems"
    >
      <div class="subsystem">
        <span class="name">{{ item.name }}</span>
        <div class="row">
          <button
            v-for="{ id, tag } in item.components"
            :key="id"
            type="button"
            :aria-label="[equipmentName(system, id), remark?.(id)].filter(Boolean).join(', ')"
            :aria-pressed="chosenIds.has(id)"
            @click="$emit('toggle', id)"
          >
            <span class="tag"
              ><component :is="marksFailed ? CircleX : Check" v-if="chosenIds.has(id)" :size="14" />{{
                tag
              }}</span
            >
            <small v-if="remark?.(id)">{{ remark(id) }}</small>
          </button>
        </div>
      </div>
    </VirtualList>
  </div>
</template>

<style scoped>
.picker {
  --gap: var(--space-2);
}
.list {
  max-height: max(242px, 45vh);
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.subsystem {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 2.2fr);
  align-items: center;
  gap: var(--space-3);
  padding: var(--space-1) var(--space-3);
  overflow-wrap: anywhere;
}
[data-index]:not([data-index='0']) > .subsystem {
  border-top: 1px solid var(--border);
}
button {
  min-width: var(--target);
  min-height: var(--target);
  padding: 0 var(--space-3);
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--surface);
  color: inherit;
  font: inherit;
  cursor: pointer;
}
button:hover {
  background: var(--hover);
}
button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
}
.failures button[aria-pressed='true'] {
  border-color: var(--danger);
  background: var(--danger-soft);
  color: var(--danger);
}
.tag {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: var(--space-1);
}
small {
  display: block;
  font-size: var(--text-xs);
  line-height: 1;
}
</style>
