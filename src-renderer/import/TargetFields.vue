<script setup lang="ts">
// What the table holds and where it goes. A log with no system has no target.
import { call } from '@renderer/core'
import DateTimeField from '@renderer/ui/DateTimeField.vue'
import { attempt } from '@renderer/ui/errors'
import NumberField from '@renderer/ui/NumberField.vue'
import SegmentedField from '@renderer/ui/SegmentedField.vue'
import SelectField from '@renderer/ui/SelectField.vue'
import TextField from '@renderer/ui/TextField.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { ImportKind, ImportTarget } from '@shared/api/imports'
import { missionLengthSchema } from '@shared/model/equipment'
import { MAX } from '@shared/model/limits'
import { computed, onMounted, ref, watch } from 'vue'
import { KINDS } from './kinds'

const props = defineProps<{
  firstSystem?: number
  /** The table is a list of jobs with no dates. */
  undated?: boolean
}>()
const kind = defineModel<ImportKind>('kind', { required: true })
const invalid = defineModel<boolean>('invalid', { default: false })
const emit = defineEmits<{ target: [target: ImportTarget | undefined] }>()

const NEW = 0
const kinds = Object.entries(KINDS).map(([value, { label }]) => ({ value: value as ImportKind, label }))

const systems = ref<{ value: number; label: string }[]>()
const replacing = ref(kind.value === 'system' ? (props.firstSystem ?? NEW) : NEW)
const logged = ref(props.firstSystem ?? NEW)
const name = ref('')
const missionLength = ref<number>()

const doneAt = ref<string>()

const destinations = computed(() => [
  { value: NEW, label: 'A new system' },
  ...(systems.value ?? []).map(({ value, label }) => ({ value, label: `The set-up of ${label}` })),
])

const target = computed((): ImportTarget | undefined => {
  if (kind.value === 'stock') return { kind: 'stock' }
  if (kind.value === 'log')
    return logged.value === NEW ? undefined : { kind: 'log', systemId: logged.value, doneAt: doneAt.value }
  if (replacing.value !== NEW)
    return { kind: 'system', systemId: replacing.value, missionLength: missionLength.value }
  return { kind: 'system', name: name.value.trim() || undefined, missionLength: missionLength.value }
})

watch(target, (now) => emit('target', now), { immediate: true })

onMounted(async () => {
  const all = (await attempt(() => call('systems.list', {}))) ?? []
  systems.value = all
    .filter(({ id, archived }) => !archived || id === props.firstSystem)
    .map(({ id, name }) => ({ value: id, label: name }))
  if (logged.value === NEW) logged.value = systems.value[0]?.value ?? NEW
})
</script>

<template>
  <div class="fields">
    <SegmentedField v-model="kind" label="The table holds" :options="kinds" />
    <template v-if="kind === 'system'">
      <SelectField
        v-if="destinations.length > 1"
        v-model="replacing"
        class="wide"
        label="Import as"
        :options="destinations"
      />
      <TextField
        v-if="replacing === NEW"
        v-model="name"
        class="wide"
        label="Name"
        placeholder="From the file"
        :maxlength="MAX.nameLength"
      />
      <NumberField
        v-model="missionLength"
        v-model:invalid="invalid"
        class="narrow"
        label="Mission length"
        quantity="usage"
        :schema="missionLengthSchema"
      />
    </template>
    <template v-else-if="kind === 'log' && systems?.length">
      <SelectField v-model="logged" class="wide" label="System" :options="systems" />
      <DateTimeField
        v-if="undated"
        v-model="doneAt"
        v-model:invalid="invalid"
        label="The work was done on"
        hint="Empty means just now."
      />
    </template>
  </div>
  <UiNotice v-if="kind === 'log' && systems?.length === 0"
    >A history belongs to a system. Import or make the system first.</UiNotice
  >
</template>

<style scoped>
.fields {
  display: flex;
  flex-wrap: wrap;
  align-items: flex-start;
  gap: var(--space-3) var(--space-4);
}
.wide {
  flex: 0 1 280px;
}
.narrow {
  flex: 0 1 160px;
}
</style>
