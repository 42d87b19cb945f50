<script setup lang="ts">
import PagedItems from '@renderer/ui/PagedItems.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDialog from '@renderer/ui/UiDialog.vue'
import { peopleIn } from '@shared/model/scenario'
import { withCrew } from '@shared/planning/break-changes'
import { computed } from 'vue'
import { useBreak } from '../state/context'
import CrewFields from './CrewFields.vue'

const emit = defineEmits<{ close: [] }>()
const { system, scenario, edit } = useBreak()
const crews = computed(() => Object.entries(scenario.value.crews))
</script>

<template>
  <UiDialog
    title="People for this break"
    description="The plan follows at once. Crews go back to their usual size after the next mission; names stay."
    @update:open="emit('close')"
    @submit="emit('close')"
  >
    <PagedItems v-slot="{ shown }" :items="crews" :first="20">
      <CrewFields
        v-for="[name, crew] in shown"
        :key="name"
        :name="name"
        :crew="crew"
        :usual="peopleIn(system.setup, name)"
        @change="edit(withCrew(name, $event))"
      />
    </PagedItems>
    <template #actions><UiButton type="submit" variant="primary">Done</UiButton></template>
  </UiDialog>
</template>
