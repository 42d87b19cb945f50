<script setup lang="ts">
// The work orders of a fleet order at its close-out. Each stays folded unless something went otherwise.
import { useFormat } from '@renderer/stores/settings'
import SearchableList from '@renderer/ui/SearchableList.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDisclosure from '@renderer/ui/UiDisclosure.vue'
import { machineIdOf } from '@shared/fleets/ids'
import type { WorkOrder } from '@shared/orders/work-order'
import { computed } from 'vue'
import { openOrdersOf, totalsInWords, wentToPlan, type CloseOutForm, type FormLine } from './close-out-form'
import CloseOutLines from './CloseOutLines.vue'
import FindingsField from './FindingsField.vue'

const { order } = defineProps<{ order: WorkOrder }>()
const form = defineModel<CloseOutForm>({ required: true })
const format = useFormat()

const openOrders = openOrdersOf(order)
const machines = computed(() =>
  openOrders.map(({ systemId, name, number }) => ({
    systemId,
    name,
    title: `${name} · work order ${number}`,
    lines: form.value.lines.filter(({ id }) => machineIdOf(id) === systemId),
  })),
)

const anyDone = (lines: FormLine[]): boolean => lines.some(({ done }) => done)

function summaryOf(lines: FormLine[]): string {
  if (lines.length > 0 && !anyDone(lines)) return 'Not done'
  return `${lines.every(wentToPlan) ? 'As planned' : 'Changed'}: ${totalsInWords(lines, format)}`
}

function markAll(lines: FormLine[], done: boolean): void {
  for (const line of lines) line.done = done
}
</script>

<template>
  <SearchableList v-slot="{ shown }" :items="machines" :text-of="({ title }) => title" label="Find a machine">
    <ul class="plain-list">
      <li v-for="{ systemId, name, title, lines } in shown" :key="systemId">
        <UiDisclosure :title="title" :summary="summaryOf(lines)">
          <CloseOutLines v-model="form" :order="order" :lines="lines" :machine="name" />
          <div class="row rest">
            <FindingsField v-model="form.findingsOn[systemId]" class="grow" :label="`Findings on ${name}`" />
            <UiButton @click="markAll(lines, !anyDone(lines))">{{
              anyDone(lines) ? 'None of it was done' : 'All of it was done'
            }}</UiButton>
          </div>
        </UiDisclosure>
      </li>
    </ul>
  </SearchableList>
</template>

<style scoped>
li + li {
  border-top: 1px solid var(--border);
}
.rest {
  align-items: end;
  padding-bottom: var(--space-3);
}
</style>
