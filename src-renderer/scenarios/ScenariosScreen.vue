<script setup lang="ts">
import { Bookmark, Columns2, RotateCw, Upload } from '@lucide/vue'
import { call } from '@renderer/core'
import { addressOf } from '@renderer/frame/address'
import TitleBarActions from '@renderer/frame/TitleBarActions.vue'
import { useFormat } from '@renderer/stores/settings'
import { useCurrentSystem } from '@renderer/stores/system'
import { pickScenario } from '@renderer/systems/import-scenario'
import CheckField from '@renderer/ui/CheckField.vue'
import EmptyState from '@renderer/ui/EmptyState.vue'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { useTask } from '@renderer/ui/errors'
import type { MenuItem } from '@renderer/ui/menu'
import SearchableList from '@renderer/ui/SearchableList.vue'
import TermHint from '@renderer/ui/TermHint.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiMenu from '@renderer/ui/UiMenu.vue'
import UiTable from '@renderer/ui/UiTable.vue'
import type { ScenarioSummary } from '@shared/api/scenarios'
import { expectedCostOf, riskOf } from '@shared/planning/value'
import { spellOn, yardstickFor } from '@shared/planning/yardstick'
import { goalName } from '@shared/text/goals'
import { computed, onUnmounted, shallowRef } from 'vue'
import { RouterLink, useRouter } from 'vue-router'
import { useScenarioCommands } from './commands'
import { checkKind, ownerOf } from './owner'
import RenameDialog from './RenameDialog.vue'

const format = useFormat()
const router = useRouter()
const system = useCurrentSystem().value
const owner = ownerOf(system)
const here = `${addressOf(system)}/scenarios`
const loading = useTask()
const importing = useTask()
const scenarios = shallowRef<ScenarioSummary[]>()
const ticked = shallowRef<number[]>([])

const load = (): Promise<void> =>
  loading.run(async () => {
    const list = await call('scenarios.list', owner)
    scenarios.value = list
    ticked.value = ticked.value.filter((id) => list.some((saved) => saved.id === id))
  })
void load()

const { renaming, planAgain, menu } = useScenarioCommands(load)
const commands = (saved: ScenarioSummary): MenuItem[] => [
  { label: 'Plan again', icon: RotateCw, run: () => planAgain(saved) },
  ...menu(saved),
]

/** A third tick takes the place of the first. */
function tick(id: number, on: boolean): void {
  ticked.value = on ? [...ticked.value, id].slice(-2) : ticked.value.filter((other) => other !== id)
}
const olderFirst = computed(() => ticked.value.toSorted((a, b) => a - b))

const leaving = new AbortController()
onUnmounted(() => leaving.abort())

const importScenario = (): Promise<void> =>
  importing.run(async () => {
    const scenario = await pickScenario()
    if (!scenario) return
    checkKind(scenario, system)
    const result = await call('plan.solve', { scenario }, { signal: leaving.signal })
    if (leaving.signal.aborted) return
    const { id } = await call('scenarios.save', { ...owner, name: scenario.name, scenario, result })
    await router.push(`${here}/${id}`)
  })

const isPriced = computed(() => scenarios.value?.some(({ figures }) => figures && riskOf(figures) > 0))

const textOf = ({ name, goal }: ScenarioSummary): string => `${name} ${goalName(goal)}`
</script>

<template>
  <div class="page">
    <TitleBarActions>
      <UiButton :icon="Upload" :busy="importing.busy.value" @click="importScenario"
        >Import a scenario file</UiButton
      >
      <UiButton
        v-if="scenarios && scenarios.length > 1"
        variant="primary"
        :icon="Columns2"
        :disabled="ticked.length < 2"
        @click="router.push(`${here}/${olderFirst.join('/against/')}`)"
      >
        {{ ticked.length < 2 ? 'Tick two to compare' : 'Compare' }}
      </UiButton>
    </TitleBarActions>
    <ErrorNotice title="The scenarios could not be read" :error="loading.error.value" :retry="load" />
    <ErrorNotice title="The file was not imported" :error="importing.error.value" />
    <EmptyState
      v-if="scenarios?.length === 0"
      class="card"
      :icon="Bookmark"
      title="No scenarios yet"
      text="Save a plan on the Break tab to keep it as it is, print it later or compare it with another."
    >
      <UiButton variant="primary" :to="`${addressOf(system)}/break`">Plan this break</UiButton>
    </EmptyState>
    <SearchableList
      v-else-if="scenarios"
      v-slot="{ shown }"
      :items="scenarios"
      :text-of="textOf"
      label="Search scenarios"
    >
      <UiTable class="card" label="Scenarios">
        <thead>
          <tr>
            <th><span class="visually-hidden">Compare</span></th>
            <th>Scenario <TermHint term="scenario" /></th>
            <th>Goal</th>
            <th class="number">{{ system.machines ? 'Expected to finish' : 'Chance of finishing' }}</th>
            <th class="number">Cost</th>
            <th class="number">Elapsed time</th>
            <th v-if="isPriced" class="number">Expected cost</th>
            <th><span class="visually-hidden">Commands</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="saved in shown" :key="saved.id" class="opens">
            <td class="actions tick">
              <CheckField
                :label="`Compare ${saved.name}`"
                hide-label
                :model-value="ticked.includes(saved.id)"
                @update:model-value="tick(saved.id, $event)"
              />
            </td>
            <th scope="row">
              <RouterLink :to="`${here}/${saved.id}`">{{ saved.name }}</RouterLink>
              <p class="muted small">{{ format.dateTime(saved.savedAt) }}</p>
            </th>
            <td>{{ goalName(saved.goal) }}</td>
            <template v-if="saved.figures">
              <td class="number">
                <strong>{{ spellOn(yardstickFor(saved.figures, format), saved.figures) }}</strong>
              </td>
              <td class="number">{{ format.money(saved.figures.cost) }}</td>
              <td class="number">{{ format.hours(saved.figures.time) }}</td>
              <td v-if="isPriced" class="number">
                {{ riskOf(saved.figures) > 0 ? expectedCostOf(saved.figures, format) : '' }}
              </td>
            </template>
            <td v-else class="number muted" :colspan="isPriced ? 4 : 3">No plan</td>
            <td class="actions"><UiMenu :label="`More for ${saved.name}`" :items="commands(saved)" /></td>
          </tr>
        </tbody>
      </UiTable>
    </SearchableList>
    <RenameDialog v-if="renaming" :saved="renaming" @renamed="load" @close="renaming = undefined" />
  </div>
</template>

<style scoped>
.table td.tick {
  padding-inline: var(--space-2) 0;
}
</style>
