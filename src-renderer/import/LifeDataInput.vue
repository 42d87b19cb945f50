<script setup lang="ts">
// Takes a table of life data, and hands on its rows once nothing about it is wrong or open.
import { call } from '@renderer/core'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import UiDisclosure from '@renderer/ui/UiDisclosure.vue'
import type { LifeData } from '@shared/api/imports'
import { computed, ref, watch } from 'vue'
import TableReview from './TableReview.vue'
import TableSource from './TableSource.vue'
import TemplateMenu from './TemplateMenu.vue'
import { useTable } from './use-table'

const emit = defineEmits<{ read: [data: (LifeData & { name: string }) | undefined] }>()

const EXPECTS =
  'It needs a time for each unit, and whether it failed then or was still working. A count, and the age when records began, are optional.'

const { file, reading, busy, error, choose } = useTable((input) => call('import.lives', input))
const open = ref(false)
const summary = computed(() => reading.value?.table.notes.join(' '))

watch(reading, (now) => {
  // A table that needs nothing from the user stays folded away, so that the result is in view.
  open.value = now !== undefined && (open.value || !now.data)
  emit('read', now?.data && file.value && { ...now.data, name: file.value.name })
})
</script>

<template>
  <div class="stack">
    <TableSource v-model="file" :expects="EXPECTS" :busy="busy"
      ><TemplateMenu :templates="['lives']"
    /></TableSource>
    <ErrorNotice :error="error" title="This table cannot be read" />
    <UiDisclosure
      v-if="reading"
      v-model:open="open"
      title="How the table was understood"
      :summary="open ? undefined : summary"
    >
      <TableReview :table="reading.table" @choose="choose" />
    </UiDisclosure>
  </div>
</template>
