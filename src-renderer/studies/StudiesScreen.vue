<script setup lang="ts">
import { Upload } from '@lucide/vue'
import { call, pickFile } from '@renderer/core'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import SearchableList from '@renderer/ui/SearchableList.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiScreen from '@renderer/ui/UiScreen.vue'
import type { StudyVersion } from '@shared/api/studies'
import { STUDY_NAMES } from '@shared/studies/study'
import { onUnmounted, shallowRef } from 'vue'
import { useRouter } from 'vue-router'
import { addressOf } from './opening'
import StudyKinds from './StudyKinds.vue'
import StudyTable from './StudyTable.vue'

const router = useRouter()
const loading = useTask()
const importing = useTask()
const studies = shallowRef<StudyVersion[]>([])

const load = (): Promise<void> =>
  loading.run(async () => {
    studies.value = await call('studies.list', {})
  })
void load()

const leaving = new AbortController()
onUnmounted(() => leaving.abort())

const importStudy = (): Promise<void> =>
  importing.run(async () => {
    const file = await pickFile('.json')
    if (!file) return
    const study = await call('import.study', { file })
    const solved = await call('study.solve', { study }, { signal: leaving.signal })
    if (!leaving.signal.aborted) await router.push(addressOf(await call('studies.save', { solved })))
  })

const textOf = ({ name, kind }: StudyVersion): string => `${name} ${STUDY_NAMES[kind]}`
</script>

<template>
  <UiScreen title="Studies">
    <template #actions>
      <UiButton :icon="Upload" :busy="importing.busy.value" @click="importStudy"
        >Import a study file</UiButton
      >
    </template>
    <div class="page">
      <ErrorNotice title="The studies could not be read" :error="loading.error.value" :retry="load" />
      <ErrorNotice title="The file was not imported" :error="importing.error.value" />
      <StudyKinds />
      <SearchableList
        v-if="studies.length > 0"
        v-slot="{ shown }"
        :items="studies"
        :text-of="textOf"
        label="Search studies"
      >
        <StudyTable :studies="shown" :refresh="load" />
      </SearchableList>
    </div>
  </UiScreen>
</template>
