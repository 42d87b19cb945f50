<script setup lang="ts">
// One line, there only while the history can be read in two ways, as after an import or a deletion.
import { call } from '@renderer/core'
import { useAnswer } from '@renderer/search/following'
import { useFormat, useSettingsStore } from '@renderer/stores/settings'
import { useCurrentSystem } from '@renderer/stores/system'
import { answering } from '@renderer/ui/answering'
import { attempt } from '@renderer/ui/errors'
import UiButton from '@renderer/ui/UiButton.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import type { SystemDetail } from '@shared/api/systems'
import { computed } from 'vue'
import { acceptWithUndo } from './use-entry-form'

/** `system` is a machine of the fleet that is open. Without it, this is for the system that is open. */
const props = defineProps<{ system?: SystemDetail; pauseMs?: number }>()
const current = useCurrentSystem()
const asked = computed(() => props.system ?? current.value)
const settings = useSettingsStore()
const format = useFormat()
const open = useAnswer(
  () => asked.value,
  ({ id }) => call('log.questions', { systemId: id, locale: settings.locale }),
  props.pauseMs,
)
const first = computed(() => open.output?.questions.at(0))
const more = computed(() => (open.output?.total ?? 0) - 1)

async function settle(key: string): Promise<void> {
  const settled = await answering((asking) =>
    call('log.answer', { systemId: asked.value.id, key, ...asking }),
  )
  if (settled) acceptWithUndo(settled, 'The history has been put right')
}
</script>

<template>
  <UiNotice v-if="first" class="questions" tone="warning">
    The history leaves a question open{{ more > 0 ? `, and ${format.number(more)} more` : '' }}.
    <strong>{{ first.title }}</strong>
    <template #actions
      ><UiButton @click="attempt(() => first && settle(first.key))">Answer</UiButton></template
    >
  </UiNotice>
</template>

<style scoped>
.questions.notice {
  flex: none;
  padding-block: var(--space-1);
}
</style>
