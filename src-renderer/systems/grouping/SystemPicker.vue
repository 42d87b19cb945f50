<script setup lang="ts">
// Ticks systems. The model keeps them in the order of the list.
import CheckField from '@renderer/ui/CheckField.vue'
import SearchableList from '@renderer/ui/SearchableList.vue'
import type { SystemSummary } from '@shared/api/systems'

const { systems, noteOn } = defineProps<{
  label: string
  systems: SystemSummary[]
  /** Stands in brackets after the name. */
  noteOn?: (system: SystemSummary) => string | undefined
}>()
const chosen = defineModel<number[]>({ required: true })

function set(id: number, ticked: boolean): void {
  const ids = new Set(chosen.value)
  if (ticked) ids.add(id)
  else ids.delete(id)
  chosen.value = systems.map((system) => system.id).filter((each) => ids.has(each))
}

function labelOf(system: SystemSummary): string {
  const note = noteOn?.(system)
  return note ? `${system.name} (${note})` : system.name
}
</script>

<template>
  <fieldset>
    <legend>{{ label }}</legend>
    <SearchableList v-slot="{ shown }" :items="systems" :text-of="labelOf" label="Search systems">
      <div class="choices">
        <CheckField
          v-for="system in shown"
          :key="system.id"
          :model-value="chosen.includes(system.id)"
          :label="labelOf(system)"
          @update:model-value="set(system.id, $event)"
        />
      </div>
    </SearchableList>
  </fieldset>
</template>

<style scoped>
legend {
  margin-bottom: var(--space-1);
  font-size: var(--text-sm);
  font-weight: 500;
}
.choices {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(280px, 100%), 1fr));
  column-gap: var(--space-3);
  overflow-wrap: anywhere;
}
</style>
