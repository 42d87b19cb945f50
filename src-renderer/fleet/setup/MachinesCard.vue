<script setup lang="ts">
import { ArrowDown, ArrowUp, CircleMinus, CopyPlus, Factory, Pencil, Plus } from '@lucide/vue'
import { call } from '@renderer/core'
import { useAnswer } from '@renderer/search/following'
import { useFormat } from '@renderer/stores/settings'
import { useCurrentFleet, useSystemStore } from '@renderer/stores/system'
import { typeCommands, type TypeCommand } from '@renderer/systems/grouping/type-commands'
import TypeDialogs from '@renderer/systems/grouping/TypeDialogs.vue'
import { confirm } from '@renderer/ui/confirm'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { attempt } from '@renderer/ui/errors'
import type { MenuItem } from '@renderer/ui/menu'
import PagedItems from '@renderer/ui/PagedItems.vue'
import { toast } from '@renderer/ui/toast'
import UiCard from '@renderer/ui/UiCard.vue'
import UiMenu from '@renderer/ui/UiMenu.vue'
import UiTable from '@renderer/ui/UiTable.vue'
import type { Member } from '@shared/api/systems'
import { someOf } from '@shared/text/lists'
import { computed, ref, shallowRef } from 'vue'
import { RouterLink, useRouter } from 'vue-router'
import AddSystemsDialog from './AddSystemsDialog.vue'

const router = useRouter()
const format = useFormat()
const store = useSystemStore()
const fleet = useCurrentFleet()

const listed = useAnswer(
  () => fleet.value,
  () => call('systems.list', {}),
)
const systems = computed(() => listed.output ?? [])
const ids = computed(() => fleet.value.machines.map(({ id }) => id))
const outsiders = computed(() =>
  systems.value.filter(({ id, archived }) => !archived && !ids.value.includes(id)),
)
const last = computed(() => systems.value.find(({ id }) => id === ids.value.at(-1)))

const adding = ref(false)
const typeCommand = shallowRef<TypeCommand>()

const additions = computed((): MenuItem[] => {
  const system = last.value
  const more = system && {
    label: `More like ${system.name}`,
    icon: CopyPlus,
    run: () => (typeCommand.value = { kind: 'add', system }),
  }
  const existing = { label: 'From your systems', icon: Factory, run: () => (adding.value = true) }
  return [...(more ? [more] : []), ...(outsiders.value.length > 0 ? [existing] : [])]
})

async function setMachines(systemIds: number[], move = false): Promise<void> {
  const { id, revision } = fleet.value
  store.accept(await call('fleets.update', { id, revision, systemIds, move }))
}

async function takeOut({ id, name, order }: Member): Promise<void> {
  const open = order?.state === 'open' && order.fleetOrder ? order : undefined
  const message = `Work order ${open?.number} stays open as the machine’s own, and is no longer closed out with the fleet’s.`
  if (open && !(await confirm({ title: `Take ${name} out of the fleet?`, message, action: 'Take it out' })))
    return
  const before = ids.value
  await setMachines(before.filter((each) => each !== id))
  toast(`${name} is now planned on its own`, { undo: open ? undefined : () => setMachines(before) })
}

function commandsFor(machine: Member): MenuItem[] {
  const place = ids.value.indexOf(machine.id)
  const summary = systems.value.find(({ id }) => id === machine.id)
  const moveTo = (to: number) => (): unknown =>
    attempt(() => setMachines(ids.value.toSpliced(place, 1).toSpliced(to, 0, machine.id)), store.reload)
  return [
    { label: 'Edit set-up', icon: Pencil, run: () => router.push(`/systems/${machine.id}/setup`) },
    ...(summary ? typeCommands(summary, systems.value, typeCommand) : []),
    { label: 'Move up', icon: ArrowUp, disabled: place === 0, run: moveTo(place - 1) },
    { label: 'Move down', icon: ArrowDown, disabled: place === ids.value.length - 1, run: moveTo(place + 1) },
    {
      label: 'Take out of the fleet',
      icon: CircleMinus,
      run: () => attempt(() => takeOut(machine), store.reload),
    },
  ]
}
</script>

<template>
  <UiCard title="Machines" flush>
    <template #actions
      ><UiMenu :icon="Plus" :items="additions" :disabled="additions.length === 0"
        >Add machines</UiMenu
      ></template
    >
    <ErrorNotice title="The systems could not be read" :error="listed.error" :retry="listed.again" />
    <PagedItems v-if="ids.length > 0" v-slot="{ shown }" :items="fleet.machines">
      <UiTable label="Machines">
        <thead>
          <tr>
            <th>Machine</th>
            <th>Type</th>
            <th><span class="visually-hidden">Commands</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="machine in shown" :key="machine.id" class="opens">
            <th scope="row">
              <RouterLink :to="`/systems/${machine.id}/break`">{{ machine.name }}</RouterLink>
            </th>
            <td :class="{ muted: !machine.type }">{{ machine.type?.name ?? 'Its own set-up' }}</td>
            <td class="actions">
              <UiMenu :label="`More for ${machine.name}`" :items="commandsFor(machine)" />
            </td>
          </tr>
        </tbody>
      </UiTable>
    </PagedItems>
    <p v-else class="note muted">This fleet has no machines to plan.</p>
    <p v-if="fleet.archived.length > 0" class="note muted small">
      Archived, and left out until restored under Systems:
      {{
        someOf(
          fleet.archived.map(({ name }) => name),
          format,
        )
      }}.
    </p>
    <TypeDialogs v-model="typeCommand" :systems="systems" @done="attempt(store.reload)" />
    <AddSystemsDialog
      v-if="adding"
      :systems="outsiders"
      :add="(added) => setMachines([...ids, ...added], true)"
      :reload="store.reload"
      @close="adding = false"
    />
  </UiCard>
</template>

<style scoped>
.note {
  padding: 0 var(--space-4) var(--space-4);
}
td {
  overflow-wrap: anywhere;
}
</style>
