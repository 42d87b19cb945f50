<script setup lang="ts">
import TextField from '@renderer/ui/TextField.vue'
import { MAX } from '@shared/model/limits'
import { crewLabel } from '@shared/planning/jobs'
import { computed } from 'vue'
import type { CrewDraft } from './draft'
import { useEditor, useShownFaults } from './editor'
import { readCrew } from './read-draft'

const { crew } = defineProps<{ crew: string }>()
const { draft, spelling } = useEditor()

const typed = computed(() => draft.value.crews.get(crew) ?? { people: '1', names: [] })
const reading = computed(() => readCrew(typed.value, spelling.value))
const faults = useShownFaults(() => reading.value.faults)
const people = computed((last?: number): number => reading.value.value?.people ?? last ?? 1)

const change = (fields: Partial<CrewDraft>): unknown =>
  draft.value.crews.set(crew, { ...typed.value, ...fields })

function rename(person: number, name: string): void {
  const { names } = typed.value
  change({
    names: Array.from({ length: Math.max(person, names.length) }, (_, index) =>
      index === person - 1 ? name : (names[index] ?? ''),
    ),
  })
}
</script>

<template>
  <div class="crew" role="group" :aria-label="crewLabel(crew)">
    <strong class="truncate" :title="crewLabel(crew)">{{ crewLabel(crew) }}</strong>
    <TextField
      :model-value="typed.people"
      label="People"
      hide-label
      :unit="people === 1 ? 'person' : 'people'"
      placeholder="1"
      :error="faults.get('people')"
      numeric
      @update:model-value="change({ people: $event })"
    />
    <div class="names">
      <TextField
        v-for="person in people"
        :key="person"
        :model-value="typed.names[person - 1] ?? ''"
        :label="`Name of person ${person}`"
        hide-label
        :placeholder="people === 1 ? 'Name' : `Name ${person}`"
        :maxlength="MAX.nameLength"
        @update:model-value="rename(person, $event)"
      />
    </div>
    <slot />
  </div>
</template>

<style scoped>
.crew {
  display: grid;
  grid-template-columns: minmax(60px, 130px) 116px minmax(110px, 1fr) var(--target);
  align-items: start;
  gap: var(--space-2);
  padding-block: var(--space-2);
  border-top: 1px solid var(--border);
}
strong {
  font-weight: 500;
  line-height: var(--target);
}
.names {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(110px, 1fr));
  gap: var(--space-2);
}
</style>
