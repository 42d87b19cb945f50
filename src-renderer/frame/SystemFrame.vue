<script setup lang="ts">
import { Archive } from '@lucide/vue'
import { useCommand } from '@renderer/core'
import { useSystemStore } from '@renderer/stores/system'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import UiBadge from '@renderer/ui/UiBadge.vue'
import UiScreen from '@renderer/ui/UiScreen.vue'
import { computed, watch } from 'vue'
import { RouterLink, RouterView, useRoute, useRouter } from 'vue-router'

const route = useRoute()
const router = useRouter()
const store = useSystemStore()
const { error, run } = useTask()

const id = computed(() => Number(route.params.systemId))
const load = (): unknown => id.value && run(() => store.open(id.value))
watch(id, load, { immediate: true })

const tabs = computed(() =>
  (route.matched[0]?.children ?? []).flatMap(({ path, meta }) => {
    const to = `/systems/${id.value}/${path}`
    return meta?.tab ? [{ to, label: String(meta.tab), current: route.path.startsWith(to) }] : []
  }),
)

for (const tab of ['break', 'history', 'scenarios', 'setup'] as const) {
  useCommand(`go-${tab}`, () => router.push(`/systems/${id.value}/${tab}`))
}
</script>

<template>
  <UiScreen :title="store.system?.setup.name ?? 'System'" :section="tabs.find((tab) => tab.current)?.label">
    <template #tabs>
      <UiBadge v-if="store.system?.archived" :icon="Archive">Archived</UiBadge>
      <nav v-if="store.system" class="tabs" aria-label="System">
        <RouterLink
          v-for="tab in tabs"
          :key="tab.to"
          class="tab"
          :to="tab.to"
          :aria-current="tab.current ? 'page' : undefined"
          >{{ tab.label }}</RouterLink
        >
      </nav>
    </template>
    <template #actions><div id="system-actions" class="row" /></template>
    <RouterView v-if="store.system?.id === id" :key="id" />
    <div v-else-if="error" class="page narrow">
      <ErrorNotice title="This system could not be opened" :error="error" :retry="load" />
    </div>
  </UiScreen>
</template>

<style scoped>
.tabs {
  flex: none;
  align-self: stretch;
  max-width: 100%;
}
</style>
