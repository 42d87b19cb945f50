<script setup lang="ts">
// The menu of a crew or a part, whose name may stand in many places.
import { Pencil, Trash } from '@lucide/vue'
import type { MenuItem } from '@renderer/ui/menu'
import UiMenu from '@renderer/ui/UiMenu.vue'
import { computed } from 'vue'

const { fixed } = defineProps<{ name: string; fixed?: boolean }>()
const emit = defineEmits<{ rename: []; remove: [] }>()

const items = computed((): MenuItem[] => [
  { label: 'Rename', icon: Pencil, run: () => emit('rename') },
  { label: 'Remove', icon: Trash, danger: true, disabled: fixed, run: () => emit('remove') },
])
</script>

<template>
  <UiMenu :label="`More for ${name}`" :items="items" />
</template>
