<script setup lang="ts">
// Picks the tasks that a subsystem, an action or another task needs.
import { useFormat } from '@renderer/stores/settings'
import type { MenuItem } from '@renderer/ui/menu'
import UiMenu from '@renderer/ui/UiMenu.vue'
import { someOf } from '@shared/text/lists'
import { computed } from 'vue'
import { useEditor } from '../editor'
import { toggled } from './needs'

const { label } = defineProps<{ label: string }>()
const needer = defineModel<{ id?: string; needs: string[]; unknownNeeds?: string[] }>({ required: true })
const format = useFormat()
const { tasks, nameOfTask, namesOfNeeds } = useEditor()

const unknown = computed(() => needer.value.unknownNeeds ?? [])
const text = computed(() => {
  const names = [...new Set([...namesOfNeeds(needer.value.needs), ...unknown.value])]
  return names.length > 0 ? someOf(names, format) : 'No task'
})

function toggle(id: string | undefined, name: string, needed: boolean): void {
  if (id !== undefined) needer.value.needs = toggled(needer.value.needs, id, needed)
  if (unknown.value.includes(name)) needer.value.unknownNeeds = toggled(unknown.value, name, false)
}

const items = computed((): MenuItem[] => {
  const { id: own, needs } = needer.value
  const offered = tasks.value
    .filter(({ id }) => id !== own || needs.includes(id))
    .map((task): { id?: string; name: string } => ({ id: task.id, name: nameOfTask(task) }))
  const strays = unknown.value.filter((name) => !offered.some((task) => task.name === name))
  return [...offered, ...strays.map((name) => ({ id: undefined, name }))].map(({ id, name }) => {
    const checked = (id !== undefined && needs.includes(id)) || unknown.value.includes(name)
    return { label: name, checked, run: () => toggle(id, name, !checked) }
  })
})
</script>

<template>
  <div class="needs">
    <UiMenu :label="`${label}: ${text}`" :items="items" :disabled="items.length === 0"
      ><span class="truncate">{{ text }}</span></UiMenu
    >
  </div>
</template>

<style scoped>
.needs {
  min-width: 0;
}
.needs > :deep(.button) {
  justify-content: space-between;
  width: 100%;
  padding-inline: var(--space-3);
  border-color: var(--border-strong);
  box-shadow: none;
  font-weight: 400;
}
</style>
