<script setup lang="ts">
import { Ban, Pin, Plus, X } from '@lucide/vue'
import { componentName, jobName } from '@shared/planning/jobs'
import PlanLines from '@renderer/plan/PlanLines.vue'
import PlanSection from '@renderer/plan/PlanSection.vue'
import { useFormat } from '@renderer/stores/settings'
import UiBadge from '@renderer/ui/UiBadge.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import { withoutPin } from '@shared/planning/break-changes'
import { computed, ref } from 'vue'
import { useBreak } from '../state/context'
import PinDialog from './PinDialog.vue'

const { system, scenario, edit } = useBreak()
const format = useFormat()
const adding = ref(false)

const pins = computed(() => {
  const { setup, break: settings } = system.value
  if (settings.pins.length === 0) return []
  const places = new Map(
    setup.subsystems.flatMap(({ components }, index) =>
      components.map(({ id, tag }) => [id, { index, tag }] as const),
    ),
  )
  return settings.pins.flatMap((pin) => {
    const place = places.get(pin.componentId)
    if (!place) return []
    const { name, pins: inForce } = scenario.value.subsystems[place.index]
    const { action, rule, hoursToGo } = pin
    const what =
      action === undefined
        ? `Work on ${componentName(place.tag, name)}`
        : jobName({ action, component: place.tag }, name)
    const applies = inForce?.some((other) => other.component === place.tag && other.action === action)
    const kept = hoursToGo === undefined ? 'whatever happens' : `under way, ${format.hours(hoursToGo)} to go`
    return [{ pin, applies, text: `${what}: ${rule === 'do' ? kept : 'ruled out'}` }]
  })
})
</script>

<template>
  <PlanSection
    title="Pins"
    term="pin"
    :note="pins.length > 0 ? undefined : 'Pin a job to have it done whatever happens, or rule one out.'"
  >
    <PlanLines v-if="pins.length > 0" v-slot="{ item }" :items="pins">
      <component :is="item.pin.rule === 'do' ? Pin : Ban" :size="15" class="muted" />
      <span class="grow">{{ item.text }}</span>
      <UiBadge v-if="!item.applies">No longer applies</UiBadge>
      <UiButton
        variant="ghost"
        :icon="X"
        :label="`Remove pin: ${item.text}`"
        @click="edit(withoutPin(item.pin))"
      />
    </PlanLines>
    <div><UiButton :icon="Plus" @click="adding = true">Pin a job</UiButton></div>
    <PinDialog v-if="adding" @close="adding = false" />
  </PlanSection>
</template>
