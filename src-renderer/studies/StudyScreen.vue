<script setup lang="ts">
import { useSettingsStore } from '@renderer/stores/settings'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import UiScreen from '@renderer/ui/UiScreen.vue'
import type { StudyVersion } from '@shared/api/studies'
import { ref, shallowRef, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { addressOf, openStudy, type Opened } from './opening'
import RatesStudy from './rates/RatesStudy.vue'
import RedundancyStudy from './redundancy/RedundancyStudy.vue'

const route = useRoute()
const router = useRouter()
const settings = useSettingsStore()
const { error, run } = useTask()
const opened = shallowRef<Opened>()
const openings = ref(0)
let shownAddress = ''

async function load(): Promise<void> {
  const address = (shownAddress = route.fullPath)
  const found = await run(() => openStudy(route, settings.settings.usageUnit))
  if (address !== shownAddress) return
  opened.value = found
  openings.value++
}
watch(
  () => route.fullPath,
  (address) => route.params.study && address !== shownAddress && load(),
  { immediate: true },
)

/** The study takes its saved address, and stays on screen as it is. */
async function takeSaved(version: StudyVersion): Promise<void> {
  if (!opened.value) return
  const earlier = opened.value.history.filter(({ studyId }) => studyId === version.studyId)
  opened.value = { ...opened.value, version, history: [version, ...earlier] }
  shownAddress = addressOf(version)
  await router.replace(shownAddress)
}
</script>

<template>
  <component
    :is="opened.kind === 'rates' ? RatesStudy : RedundancyStudy"
    v-if="opened"
    :key="openings"
    :opened="opened"
    @saved="takeSaved"
  />
  <UiScreen v-else title="Study" :back="{ to: '/studies', label: 'Back to Studies' }">
    <div class="page narrow">
      <ErrorNotice title="This study could not be opened" :error="error" :retry="load" />
    </div>
  </UiScreen>
</template>
