<script setup lang="ts">
import UiCard from '@renderer/ui/UiCard.vue'
import VirtualList from '@renderer/ui/VirtualList.vue'
import { MAIN_CREW } from '@shared/model/equipment'
import { crewLabel } from '@shared/planning/jobs'
import { ref, useTemplateRef } from 'vue'
import { renameCrew } from './carry-through'
import { CREWS_LIST } from './cells'
import CrewRow from './CrewRow.vue'
import { useEditor } from './editor'
import RenameEverywhere from './RenameEverywhere.vue'
import RenameMenu from './RenameMenu.vue'

const { draft, crews, sizeOfCrew, offerUndo } = useEditor()
const list = useTemplateRef('list')
const renaming = ref<string>()

const crewCalled = (name: string): string => (name === crewLabel(MAIN_CREW) ? MAIN_CREW : name)
const isCrew = (name: string): boolean => crews.value.includes(crewCalled(name))

function rename(crew: string, name: string): void {
  if (crewCalled(name) === crew) return
  offerUndo(
    `${crewLabel(crew)} is now ${crewLabel(name)}`,
    renameCrew(draft.value, crew, crewCalled(name), isCrew(name)),
  )
}

const remove = (crew: string): void =>
  offerUndo(
    `Removed ${crew}. Its work goes to the main crew, or an action’s to the crew of its subsystem`,
    renameCrew(draft.value, crew),
  )

function revealFault(): void {
  const index = crews.value.findIndex((crew) => sizeOfCrew(crew) === undefined)
  if (index >= 0) list.value?.reveal(index)
}

defineExpose({ revealFault })
</script>

<template>
  <UiCard
    title="Crews"
    term="crew"
    description="Name a crew above to list it here. Its size can be changed for one break."
  >
    <VirtualList
      v-if="crews.length > 0"
      ref="list"
      v-slot="{ item }"
      class="list"
      label="Crews"
      :items="crews"
      :row-height="60"
      :key-of="String"
    >
      <CrewRow :crew="item">
        <RenameMenu
          :name="crewLabel(item)"
          :fixed="item === MAIN_CREW"
          @rename="renaming = item"
          @remove="remove(item)"
        />
      </CrewRow>
    </VirtualList>
    <slot />
    <RenameEverywhere
      v-if="renaming !== undefined"
      :name="crewLabel(renaming)"
      description="Every subsystem, action and task of this crew follows."
      :list="CREWS_LIST"
      :hint-for="(name) => (isCrew(name) ? 'That crew takes over the work, with its own people.' : undefined)"
      @rename="rename(renaming, $event)"
      @close="renaming = undefined"
    />
  </UiCard>
</template>

<style scoped>
.list {
  max-height: 360px;
}
</style>
