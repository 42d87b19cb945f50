<script setup lang="ts">
import { useFormat } from '@renderer/stores/settings'
import UiButton from '@renderer/ui/UiButton.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import { crewLabel } from '@shared/planning/jobs'
import { counted } from '@shared/planning/wording'
import { someOf } from '@shared/text/lists'
import { computed } from 'vue'
import { useEditor } from './editor'
import { shortagesOf, type Shortage, type Team } from './staffing'

/** With no `of`, they are for all the work in the set-up. */
const { of } = defineProps<{ of?: Team['work'] }>()
const format = useFormat()
const { draft, teams, sizeOfCrew, offerUndo } = useEditor()

const shortages = computed(() =>
  shortagesOf(of ? teams.value.filter(({ work }) => work === of) : teams.value, sizeOfCrew),
)

const people = (count: number): string => counted(count, 'person', format, 'people')

function inWords({ crew, has, wanted, teams }: Shortage): string {
  const names = [...new Set(teams.map(({ name }) => name))]
  const [verb, them] = names.length === 1 ? ['takes', 'it'] : ['take', 'them']
  const most = teams.every((team) => team.people === wanted) ? '' : 'up to '
  return `${someOf(names, format)} ${verb} ${most}${people(wanted)}, but ${crewLabel(crew)} has ${format.number(has)}. No plan can include ${them}.`
}

function enlarge({ crew, wanted }: Shortage): void {
  const { crews } = draft.value
  const was = crews.get(crew)
  crews.set(crew, { names: [], ...was, people: String(wanted) })
  offerUndo(`${crewLabel(crew)} now has ${people(wanted)}`, () =>
    was ? crews.set(crew, was) : crews.delete(crew),
  )
}
</script>

<template>
  <UiNotice
    v-for="shortage in shortages"
    :key="shortage.crew"
    tone="warning"
    role="group"
    aria-label="Too few people"
  >
    <p role="status">{{ inWords(shortage) }}</p>
    <template #actions>
      <UiButton @click="enlarge(shortage)"
        >Give {{ crewLabel(shortage.crew) }} {{ people(shortage.wanted) }}</UiButton
      >
    </template>
  </UiNotice>
</template>
