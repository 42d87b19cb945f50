<script setup lang="ts">
import { Boxes, FileBraces, Plus, Sheet, Upload } from '@lucide/vue'
import { call } from '@renderer/core'
import { addressOf, fleetAddress } from '@renderer/frame/address'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import type { MenuItem } from '@renderer/ui/menu'
import SearchableList from '@renderer/ui/SearchableList.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiDisclosure from '@renderer/ui/UiDisclosure.vue'
import UiMenu from '@renderer/ui/UiMenu.vue'
import UiScreen from '@renderer/ui/UiScreen.vue'
import type { FleetSummary } from '@shared/api/fleets'
import type { Example, SystemSummary } from '@shared/api/systems'
import { computed, ref, shallowRef } from 'vue'
import { useRouter } from 'vue-router'
import ExampleGallery from './ExampleGallery.vue'
import NewFleetDialog from './grouping/NewFleetDialog.vue'
import { typeCommands, type TypeCommand } from './grouping/type-commands'
import TypeDialogs from './grouping/TypeDialogs.vue'
import { addSystemFrom, pickScenario } from './import-scenario'
import { rowsOf, textOf } from './rows'
import { useSystemCommands } from './system-commands'
import SystemTable from './SystemTable.vue'
import WelcomePanel from './WelcomePanel.vue'

const router = useRouter()
const loading = useTask()
const adding = useTask()
const systems = shallowRef<SystemSummary[]>()
const fleets = shallowRef<FleetSummary[]>([])
const examples = shallowRef<Example[]>([])
const active = computed(() => rowsOf(systems.value ?? [], fleets.value))
const loose = computed(() => systems.value?.filter(({ archived, fleet }) => !archived && !fleet) ?? [])
const archived = computed(() => systems.value?.flatMap((system) => (system.archived ? { system } : [])) ?? [])

const load = (): Promise<void> =>
  loading.run(async () => {
    ;[systems.value, fleets.value, examples.value] = await Promise.all([
      call('systems.list', {}),
      call('fleets.list', {}),
      call('examples.list', {}),
    ])
  })
void load()

/** `add` answers with the address of what it has made. */
async function addAndOpen(add: () => Promise<string | undefined>): Promise<void> {
  await adding.run(async () => {
    const address = await add()
    if (address) await router.push(`${address}/break`)
  })
}

function addExample({ key }: Example): void {
  if (adding.busy.value) return
  void addAndOpen(async () => {
    const system = await call('examples.add', { key })
    return system.fleet ? fleetAddress(system.fleet.id) : addressOf(system)
  })
}

const importScenario = (): Promise<void> =>
  addAndOpen(async () => {
    const scenario = await pickScenario()
    return scenario && addressOf(await addSystemFrom(scenario))
  })

const imports: MenuItem[] = [
  { label: 'Import a table', icon: Sheet, run: () => router.push('/import') },
  { label: 'Import a scenario file', icon: FileBraces, run: importScenario },
]

const makingFleet = ref(false)
const typeCommand = shallowRef<TypeCommand>()
const commandsFor = useSystemCommands(load, (system) =>
  typeCommands(system, systems.value ?? [], typeCommand),
)
const show = (fleetId?: number): unknown => (fleetId ? router.push(`${fleetAddress(fleetId)}/break`) : load())
</script>

<template>
  <UiScreen title="Systems">
    <template #actions>
      <UiMenu :icon="Upload" :items="imports">Import</UiMenu>
      <UiButton v-if="loose.length > 1" :icon="Boxes" @click="makingFleet = true">New fleet</UiButton>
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
          <SystemTable label="Systems" :rows="shown" :commands-for="commandsFor" @changed="load" />
        </SearchableList>
        <WelcomePanel v-else :busy="adding.busy.value" @example="addExample(examples[0])" />
        <UiDisclosure v-if="archived.length > 0" title="Archived" :summary="String(archived.length)">
          <SearchableList
            v-slot="{ shown }"
            :items="archived"
            :text-of="textOf"
            label="Search archived systems"
          >
            <SystemTable label="Archived systems" :rows="shown" :commands-for="commandsFor" />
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
        <TypeDialogs v-model="typeCommand" :systems="systems" @done="show" />
        <NewFleetDialog v-if="makingFleet" :systems="loose" @done="show" @close="makingFleet = false" />
      </template>
    </div>
  </UiScreen>
</template>
