<script setup lang="ts">
// The name and crews are typed and then saved. A change of machines is stored at once.
import { Check, Trash } from '@lucide/vue'
import CrewFields from '@renderer/break/inputs/CrewFields.vue'
import { call } from '@renderer/core'
import TitleBarActions from '@renderer/frame/TitleBarActions.vue'
import { useCurrentFleet, useCurrentSystem, useSystemStore } from '@renderer/stores/system'
import { deleteFleet } from '@renderer/systems/grouping/delete-fleet'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { attempt, useTask } from '@renderer/ui/errors'
import { useLeaveGuard } from '@renderer/ui/leave-guard'
import PagedItems from '@renderer/ui/PagedItems.vue'
import TextField from '@renderer/ui/TextField.vue'
import { toast } from '@renderer/ui/toast'
import UiButton from '@renderer/ui/UiButton.vue'
import UiCard from '@renderer/ui/UiCard.vue'
import type { Crew } from '@shared/model/equipment'
import { own } from '@shared/model/fields'
import { crewsNamedIn } from '@shared/model/tasks'
import { computed, reactive, ref } from 'vue'
import { useRouter } from 'vue-router'
import MachinesCard from './MachinesCard.vue'

const router = useRouter()
const store = useSystemStore()
const fleet = useCurrentFleet()
const joined = useCurrentSystem()

// Only what was typed is held, so it outlasts a reload and a change of machines.
const typed = ref<{ name?: string; description?: string }>({})
const typedCrews = reactive(new Map<string, Crew>())
const heading = computed(() => ({
  name: fleet.value.name,
  description: fleet.value.description,
  ...typed.value,
}))
const dirty = computed(
  () =>
    typedCrews.size > 0 ||
    heading.value.name !== fleet.value.name ||
    heading.value.description !== fleet.value.description,
)
useLeaveGuard(dirty)

const crews = computed(() => [...crewsNamedIn(joined.value.setup)])
const crewCalled = (name: string): Crew =>
  typedCrews.get(name) ?? own(joined.value.setup.crews, name) ?? { people: 1 }

const { busy, error, run } = useTask()
const faultIn = (field: string): string | undefined =>
  error.value?.faults.find(({ path }) => path[0] === field)?.cause

function discard(): void {
  typed.value = {}
  typedCrews.clear()
  error.value = undefined
}

const save = (): Promise<void> =>
  run(async () => {
    const { id, revision, crews: usual } = fleet.value
    const changed = [...typedCrews].map(([name, { people, names }]) => [
      name,
      { people, names: names?.slice(0, people) },
    ])
    store.accept(
      await call('fleets.update', {
        id,
        revision,
        name: heading.value.name.trim(),
        description: heading.value.description.trim(),
        crews: { ...usual, ...Object.fromEntries(changed) },
      }),
    )
    discard()
    toast('Fleet saved')
  })

async function remove(): Promise<void> {
  if (!(await deleteFleet(fleet.value))) return
  discard()
  await router.replace('/systems')
}
</script>

<template>
  <div class="page">
    <TitleBarActions>
      <UiButton v-if="dirty" @click="discard">Discard changes</UiButton>
      <UiButton v-else :icon="Trash" @click="attempt(remove)">Delete the fleet</UiButton>
      <UiButton :variant="dirty ? 'primary' : 'secondary'" :icon="Check" :busy="busy" @click="save"
        >Save fleet</UiButton
      >
    </TitleBarActions>
    <ErrorNotice title="The fleet was not saved" :error="error" :reload="() => run(store.reload)" />
    <div class="heading card">
      <TextField
        :model-value="heading.name"
        label="Fleet name"
        :error="faultIn('name')"
        @update:model-value="typed.name = $event"
      />
      <TextField
        :model-value="heading.description"
        class="description"
        label="Description"
        placeholder="Optional"
        :error="faultIn('description')"
        @update:model-value="typed.description = $event"
      />
    </div>
    <div class="columns">
      <MachinesCard />
      <UiCard
        v-if="crews.length > 0"
        title="Usual crews"
        term="crew"
        description="They serve all the machines. Their size can be changed for one break."
      >
        <PagedItems v-slot="{ shown }" :items="crews" :first="20">
          <CrewFields
            v-for="name in shown"
            :key="name"
            :name="name"
            :crew="crewCalled(name)"
            :usual="crewCalled(name).people"
            @change="typedCrews.set(name, { ...crewCalled(name), ...$event })"
          />
        </PagedItems>
      </UiCard>
    </div>
  </div>
</template>

<style scoped>
.heading {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-3) var(--space-4);
}
.heading > * {
  flex: 1 1 260px;
}
.heading > .description {
  flex-grow: 3;
}
.columns {
  --column: 460px;
}
</style>
