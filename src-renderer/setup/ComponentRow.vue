<script setup lang="ts">
import { Trash } from '@lucide/vue'
import { useFormat } from '@renderer/stores/settings'
import CheckField from '@renderer/ui/CheckField.vue'
import SelectField from '@renderer/ui/SelectField.vue'
import TextField from '@renderer/ui/TextField.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import { own } from '@shared/model/fields'
import { computed, type WritableComputedRef } from 'vue'
import ActionList from './ActionList.vue'
import { LAWS, LIFE_LABELS } from './cells'
import { LAW_FIELDS, type ComponentDraft, type SubsystemDraft } from './draft'
import { clone, crewOf } from './draft-values'
import { useEditor } from './editor'
import type { Faults } from '@renderer/ui/reader'

const props = defineProps<{ row: SubsystemDraft; index: number; faults: Faults; removable: boolean }>()
defineEmits<{ remove: []; pasteTag: [event: ClipboardEvent] }>()
const component = defineModel<ComponentDraft>({ required: true })

const format = useFormat()
const { spelling, condition } = useEditor()
const at = computed(() => `components.${props.index}`)
const now = computed(() => own(condition?.(), component.value.id))

/** Ticking starts from the subsystem's values, or from what was there before the tick came off. */
function hasOwn<Field extends 'life' | 'actions'>(field: Field): WritableComputedRef<boolean> {
  let setAside: ComponentDraft[Field] | undefined
  return computed({
    get: () => component.value[field] !== undefined,
    set(ticked) {
      if (!ticked) setAside = component.value[field]
      Object.assign(component.value, { [field]: ticked ? (setAside ?? clone(props.row[field])) : undefined })
    },
  })
}
const ownLife = hasOwn('life')
const ownActions = hasOwn('actions')
</script>

<template>
  <div class="component" role="group" :aria-label="`Component ${index + 1}`">
    <div class="cells">
      <TextField
        v-model="component.tag"
        label="Tag"
        hide-label
        :error="faults.get(`${at}.tag`)"
        @paste="$emit('pasteTag', $event)"
      />
      <TextField
        v-model="component.age"
        label="Age at the start"
        hide-label
        :unit="spelling.usageUnit"
        placeholder="0"
        :error="faults.get(`${at}.age`)"
        numeric
      />
      <CheckField v-model="component.failed" label="Failed" />
      <div class="differs">
        <CheckField v-model="ownLife" label="Own life" />
        <CheckField v-model="ownActions" label="Own actions" />
      </div>
      <p class="now muted small tabular">
        {{ now ? `${now.failed ? 'Failed' : 'Working'}, ${format.usage(now.age)}` : '' }}
      </p>
      <UiButton
        variant="ghost"
        :icon="Trash"
        :label="`Remove component ${index + 1}`"
        :disabled="!removable"
        @click="$emit('remove')"
      />
    </div>
    <div v-if="component.life || component.actions" class="own stack">
      <div v-if="component.life" class="life">
        <SelectField v-model="component.life.law" label="Life given as" term="life" :options="LAWS" />
        <TextField
          v-for="field in LAW_FIELDS[component.life.law]"
          :key="field"
          v-model="component.life[field]"
          :label="LIFE_LABELS[field]"
          :unit="field === 'mtbf' || field === 'scale' ? spelling.usageUnit : undefined"
          :error="faults.get(`${at}.life.${field}`)"
          numeric
        />
      </div>
      <ActionList
        v-if="component.actions"
        v-model="component.actions"
        :faults="faults"
        :at="`${at}.actions`"
        :law="(component.life ?? row.life).law"
        :crew="crewOf(row)"
      />
    </div>
  </div>
</template>

<style scoped>
.component {
  padding-block: var(--space-1);
}
.cells {
  display: grid;
  grid-template-columns: var(--cells);
  align-items: start;
  gap: var(--space-3);
}
.cells > button:focus-visible {
  outline-offset: -2px;
}
.differs {
  display: flex;
  gap: var(--space-4);
}
.now {
  line-height: var(--target);
  white-space: nowrap;
}
.own {
  margin-block: var(--space-2);
  padding: var(--space-3);
  border-radius: var(--radius);
  background: var(--bg);
}
.life {
  display: grid;
  grid-template-columns: repeat(3, 200px);
  align-items: start;
  gap: var(--space-2);
}
</style>
