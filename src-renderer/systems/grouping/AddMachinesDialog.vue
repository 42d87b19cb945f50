<script setup lang="ts">
import { call } from '@renderer/core'
import { useFormat } from '@renderer/stores/settings'
import CheckField from '@renderer/ui/CheckField.vue'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import NumberField from '@renderer/ui/NumberField.vue'
import PagedItems from '@renderer/ui/PagedItems.vue'
import TextField from '@renderer/ui/TextField.vue'
import { toast } from '@renderer/ui/toast'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import type { SystemSummary } from '@shared/api/systems'
import { MAX } from '@shared/model/limits'
import { counted } from '@shared/planning/wording'
import { computed, reactive, ref } from 'vue'
import * as z from 'zod'
import { kindOf, namesAfter } from './proposed-names'

const { system, systems } = defineProps<{ system: SystemSummary; systems: SystemSummary[] }>()
const emit = defineEmits<{ done: [fleetId?: number]; close: [] }>()
const format = useFormat()

const countSchema = z
  .int()
  .min(1)
  .max(MAX.machines - 1)
const count = ref(5)
/** By place. Those after a typed name go on from it. */
const typed = reactive(new Map<number, string>())
const names = computed(() => {
  const taken = new Set([...systems.map(({ name }) => name), ...typed.values()])
  let last = system.name
  return Array.from({ length: count.value }, (_, place) => {
    const name = typed.get(place) ?? namesAfter(last, 1, taken)[0]
    taken.add(name)
    last = name.trim() || last
    return name
  })
})

const typeName = ref(kindOf(system.name))
const inFleet = ref(true)
const fleetName = ref(`${system.type?.name ?? typeName.value} fleet`)

const { busy, error, run } = useTask()
const faultAt = (path: string): string | undefined =>
  error.value?.faults.find((fault) => fault.path.join('.') === path)?.cause

function rename(place: number, name: string): void {
  typed.set(place, name)
  error.value = undefined
}

const add = (): Promise<void> =>
  run(async () => {
    const fleet = system.fleet ? { id: system.fleet.id } : { name: fleetName.value.trim() }
    const { fleetId } = await call('machineTypes.addMachines', {
      systemId: system.id,
      names: names.value,
      ...(!system.type && { typeName: typeName.value }),
      ...(inFleet.value && { fleet }),
    })
    toast(`Added ${counted(count.value, 'machine', format)} like ${system.name}`)
    emit('done', fleetId)
  })
</script>

<template>
  <UiDialog
    :title="`Add more like ${system.name}`"
    description="They start new, with nothing failed and no history. All share one set-up, so a change to it reaches each."
    size="medium"
    @submit="add"
    @update:open="emit('close')"
  >
    <div class="first">
      <NumberField v-model="count" label="How many more" quantity="count" :schema="countSchema" required />
      <TextField
        v-if="!system.type"
        v-model="typeName"
        label="Name of the type"
        :error="faultAt('typeName')"
      />
    </div>
    <PagedItems v-slot="{ shown }" :items="names" :first="20">
      <div class="names" role="group" aria-labelledby="machine-names">
        <p id="machine-names" class="small">Their names</p>
        <TextField
          v-for="(name, place) in shown"
          :key="place"
          :model-value="name"
          :label="`Name of new machine ${place + 1}`"
          hide-label
          :error="faultAt(`names.${place}`)"
          @update:model-value="rename(place, $event)"
        />
      </div>
    </PagedItems>
    <CheckField
      v-model="inFleet"
      :label="
        system.fleet
          ? `Put them in the fleet ${system.fleet.name}`
          : `Plan them with ${system.name} as a fleet: one budget, one set of crews`
      "
    />
    <TextField
      v-if="inFleet && !system.fleet"
      v-model="fleetName"
      label="Name of the fleet"
      :error="faultAt('fleet.name')"
    />
    <ErrorNotice title="No machine was added" :error="error" />
    <template #actions>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton type="submit" variant="primary" :busy="busy"
        >Add {{ counted(count, 'machine', format) }}</UiButton
      >
    </template>
  </UiDialog>
</template>

<style scoped>
.first {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
  gap: var(--space-2);
}
.names {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
  gap: var(--space-2);
}
.names > p {
  grid-column: 1 / -1;
  margin-bottom: calc(-1 * var(--space-1));
  font-weight: 500;
}
</style>
