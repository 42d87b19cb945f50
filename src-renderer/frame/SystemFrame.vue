<script setup lang="ts">
// The title bar and tabs of a system, or of a fleet.
import { Archive } from '@lucide/vue'
import { useCommand } from '@renderer/core'
import { useSystemStore, type Kind } from '@renderer/stores/system'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import UiBadge from '@renderer/ui/UiBadge.vue'
import UiScreen from '@renderer/ui/UiScreen.vue'
import { computed, watch } from 'vue'
import { RouterLink, RouterView, useRoute, useRouter } from 'vue-router'
import { addressOf } from './address'

const { kind, id } = defineProps<{ kind: Kind; id: number }>()
const route = useRoute()
const router = useRouter()
const store = useSystemStore()
const { error, run } = useTask()

const address = computed(() => `/${kind}s/${id}`)
const noun = computed(() => (kind === 'fleet' ? 'Fleet' : 'System'))
const load = (): unknown => run(() => store.open(kind, id))
watch(address, load, { immediate: true })

const tabs = computed(() =>
  (route.matched[0]?.children ?? []).flatMap(({ path, meta }) => {
    const to = `${address.value}/${path}`
    return meta?.tab ? [{ path, to, label: String(meta.tab), current: route.path.startsWith(to) }] : []
  }),
)

for (const tab of ['break', 'history', 'scenarios', 'setup'] as const) {
  useCommand(
    `go-${tab}`,
    () => router.push(`${address.value}/${tab}`),
    () => tabs.value.some(({ path }) => path === tab),
  )
}
</script>

<template>
  <UiScreen :title="store.system?.setup.name ?? noun" :section="tabs.find((tab) => tab.current)?.label">
    <template #tabs>
      <UiBadge v-if="store.system?.archived" :icon="Archive">Archived</UiBadge>
      <nav v-if="store.system" class="tabs" :aria-label="noun">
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
    <RouterView v-if="store.system && addressOf(store.system) === address" :key="address" />
    <div v-else-if="error" class="page narrow">
      <ErrorNotice :title="`This ${kind} could not be opened`" :error="error" :retry="load" />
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
