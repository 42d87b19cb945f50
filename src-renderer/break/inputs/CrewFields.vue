<script setup lang="ts">
import { Minus, Plus } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import type { Crew } from '@shared/model/equipment'
import { MAX } from '@shared/model/limits'
import { crewLabel } from '@shared/planning/jobs'
import { counted } from '@shared/planning/wording'
import { computed } from 'vue'

const props = defineProps<{ name: string; crew: Crew; usual: number }>()
const emit = defineEmits<{ change: [crew: Partial<Crew>] }>()
const format = useFormat()
const label = computed(() => crewLabel(props.name))

function resize(by: number): void {
  const people = props.crew.people + by
  if (people >= 1 && people <= MAX.people) emit('change', { people })
}

function rename(person: number, name: string): void {
  const known = props.crew.names ?? []
  const length = Math.max(known.length, person)
  emit('change', { names: Array.from({ length }, (_, at) => (at === person - 1 ? name : (known[at] ?? ''))) })
}
</script>

<template>
  <div class="crew stack" role="group" :aria-label="label">
    <div class="row">
      <div class="grow">
        <h3>{{ label }}</h3>
        <p v-if="crew.people !== usual" class="muted small">Usually {{ format.number(usual) }}</p>
      </div>
      <UiButton
        :icon="Minus"
        :label="`One fewer in ${label}`"
        :aria-disabled="crew.people === 1"
        @click="resize(-1)"
      />
      <output class="tabular">{{ counted(crew.people, 'person', format, 'people') }}</output>
      <UiButton
        :icon="Plus"
        :label="`One more in ${label}`"
        :aria-disabled="crew.people === MAX.people"
        @click="resize(1)"
      />
    </div>
    <div class="names">
      <TextField
        v-for="person in crew.people"
        :key="person"
        :label="`Name of person ${person} in ${label}`"
        hide-label
        :placeholder="`Name of person ${person}`"
        :maxlength="MAX.nameLength"
        :model-value="crew.names?.[person - 1] ?? ''"
        @update:model-value="rename(person, $event)"
      />
    </div>
  </div>
</template>

<style scoped>
.crew {
  --gap: var(--space-2);
}
.crew + .crew {
  padding-top: var(--space-3);
  border-top: 1px solid var(--border);
}
output {
  min-width: 72px;
  font-weight: 600;
  text-align: center;
}
[aria-disabled='true'] {
  opacity: 0.45;
}
.names {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(170px, 1fr));
  gap: var(--space-2);
}
</style>
