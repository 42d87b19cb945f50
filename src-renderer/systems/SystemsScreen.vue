<script setup lang="ts">
import { FileBraces, Plus, Sheet, Upload } from '@lucide/vue'
import { call } from '@renderer/core'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import type { MenuItem } from '@renderer/ui/menu'
import SearchableList from '@renderer/ui/SearchableList.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDisclosure from '@renderer/ui/UiDisclosure.vue'
import UiMenu from '@renderer/ui/UiMenu.vue'
import UiScreen from '@renderer/ui/UiScreen.vue'
import type { Example, SystemDetail, SystemSummary } from '@shared/api/systems'
import { computed, shallowRef } from 'vue'
import { useRouter } from 'vue-router'
import ExampleGallery from './ExampleGallery.vue'
import { addSystemFrom, pickScenario } from './import-scenario'
import SystemTable from './SystemTable.vue'
import WelcomePanel from './WelcomePanel.vue'

const router = useRouter()
const loading = useTask()
const adding = useTask()
const systems = shallowRef<SystemSummary[]>()
const examples = shallowRef<Example[]>([])
const active = computed(() => systems.value?.filter(({ archived }) => !archived) ?? [])
const archived = computed(() => systems.value?.filter((system) => system.archived) ?? [])

const load = (): Promise<void> =>
  loading.run(async () => {
    ;[systems.value, examples.value] = await Promise.all([
      call('systems.list', {}),
      call('examples.list', {}),
    ])
  })
void load()

async function addAndOpen(add: () => Promise<SystemDetail | undefined>): Promise<void> {
  await adding.run(async () => {
    const system = await add()
    if (system) await router.push(`/systems/${system.id}/break`)
  })
}

function addExample({ key }: Example): void {
  if (!adding.busy.value) void addAndOpen(() => call('examples.add', { key }))
}

const importScenario = (): Promise<void> =>
  addAndOpen(async () => {
    const scenario = await pickScenario()
    return scenario && addSystemFrom(scenario)
  })

const imports: MenuItem[] = [
  { label: 'Import a table', icon: Sheet, run: () => router.push('/import') },
  { label: 'Import a scenario file', icon: FileBraces, run: importScenario },
]
const textOf = ({ name, description }: SystemSummary): string => `${name} ${description}`
</script>

<template>
  <UiScreen title="Systems">
    <template #actions>
      <UiMenu :icon="Upload" :items="imports">Import</UiMenu>
      <UiButton v-if="active.length > 0" variant="primary" :icon="Plus" to="/systems/new"
        >New system</UiButton
      >
    </template>
    <div class="page">
      <ErrorNotice title="The systems could not be read" :error="loading.error.value" :retry="load" />
      <ErrorNotice title="The system could not be added" :error="adding.error.value" />
      <template v-if="systems">
        <SearchableList
          v-if="active.length > 0"
          v-slot="{ shown }"
          :items="active"
          :text-of="textOf"
          label="Search systems"
        >
          <SystemTable label="Systems" :systems="shown" :refresh="load" />
        </SearchableList>
        <WelcomePanel v-else :busy="adding.busy.value" @example="addExample(examples[0])" />
        <UiDisclosure v-if="archived.length > 0" title="Archived" :summary="String(archived.length)">
          <SearchableList
            v-slot="{ shown }"
            :items="archived"
            :text-of="textOf"
            label="Search archived systems"
          >
            <SystemTable label="Archived systems" :systems="shown" :refresh="load" />
          </SearchableList>
        </UiDisclosure>
        <UiDisclosure
          :key="String(active.length === 0)"
          title="Examples"
          summary="Add one to look around in"
          :open="active.length === 0"
        >
          <ExampleGallery :examples="examples" @choose="addExample" />
        </UiDisclosure>
      </template>
    </div>
  </UiScreen>
</template>
