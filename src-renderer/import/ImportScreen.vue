<script setup lang="ts">
import { Upload } from '@lucide/vue'
import { call } from '@renderer/core'
import { useSettingsStore } from '@renderer/stores/settings'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import { toast } from '@renderer/ui/toast'
import UiButton from '@renderer/ui/UiButton.vue'
import UiScreen from '@renderer/ui/UiScreen.vue'
import type { ImportKind, ImportTarget } from '@shared/api/imports'
import { computed, ref, shallowRef, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { KINDS } from './kinds'
import TableReview from './TableReview.vue'
import TableSource from './TableSource.vue'
import TargetFields from './TargetFields.vue'
import TemplateMenu from './TemplateMenu.vue'
import { useTable } from './use-table'

const { query } = useRoute()
const router = useRouter()
const { locale } = useSettingsStore()
const kind = ref<ImportKind>(query.kind === 'stock' || query.kind === 'log' ? query.kind : 'system')
const target = shallowRef<ImportTarget>()
const invalid = ref(false)

const { file, choices, reading, busy, error, choose, reset, refresh, refreshSoon } = useTable(
  async (input) => target.value && call('import.preview', { ...input, target: target.value, locale }),
)
const importing = useTask()

watch(kind, reset)
watch(target, (now, was) => (now?.kind === was?.kind ? refreshSoon() : refresh()))
watch(reading, () => (importing.error.value = undefined))

const verdict = computed(() => {
  const { table, outcome = [] } = reading.value ?? {}
  if (outcome.length > 0) return outcome
  return [
    table?.faultCount
      ? 'Nothing is imported until the problems above are put right.'
      : 'Answer the question above to go on.',
  ]
})

async function apply(): Promise<void> {
  if (!file.value || !target.value || busy.value) return
  const input = {
    file: file.value,
    choices: choices.value,
    target: target.value,
    locale,
    expected: reading.value?.outcome,
  }
  const done = await importing.run(() => call('import.apply', input))
  if (!done) return
  toast(`Imported ${input.file.name}`)
  await router.push(KINDS[input.target.kind].home(done.systemId))
}
</script>

<template>
  <UiScreen title="Import a table">
    <div class="frame">
      <div class="page">
        <TargetFields
          v-model:kind="kind"
          v-model:invalid="invalid"
          :first-system="Number(query.system) || undefined"
          :undated="reading?.undated"
          @target="target = $event"
        />
        <TableSource v-model="file" :expects="KINDS[kind].expects" :busy="busy">
          <TemplateMenu :templates="KINDS[kind].templates" />
        </TableSource>
        <ErrorNotice
          :error="error"
          title="This table cannot be read"
          :retry="Object.keys(choices).length > 0 ? reset : undefined"
        />
        <TableReview v-if="reading" :table="reading.table" @choose="choose" />
      </div>
      <section v-if="reading" class="verdict" aria-label="What the import does">
        <div class="lines stack">
          <ErrorNotice :error="importing.error.value" title="Nothing was imported" :reload="refresh" />
          <div role="status">
            <p
              v-for="(line, index) in verdict"
              :key="line"
              :class="{ muted: !reading.ready, first: index === 0 }"
            >
              {{ line }}
            </p>
          </div>
        </div>
        <UiButton
          variant="primary"
          :icon="Upload"
          :disabled="!reading.ready || (invalid && kind === 'system')"
          :busy="busy || importing.busy.value"
          @click="apply"
          >Import</UiButton
        >
      </section>
    </div>
  </UiScreen>
</template>

<style scoped>
.frame {
  display: flex;
  flex-direction: column;
  min-height: 100%;
}
.page {
  flex: 1;
}
.verdict {
  position: sticky;
  bottom: 0;
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-3) var(--space-5);
  padding: var(--space-3) var(--space-5);
  border-top: 1px solid var(--border);
  background: var(--surface);
}
.lines {
  flex: 1 1 320px;
  overflow-wrap: anywhere;
}
.first {
  font-weight: 600;
}
@media (max-height: 500px) {
  .verdict {
    position: static;
  }
}
</style>
