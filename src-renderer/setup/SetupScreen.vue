<script setup lang="ts">
import { Check } from '@lucide/vue'
import { call } from '@renderer/core'
import { fleetAddress } from '@renderer/frame/address'
import TitleBarActions from '@renderer/frame/TitleBarActions.vue'
import TableButtons from '@renderer/import/TableButtons.vue'
import { useFormat } from '@renderer/stores/settings'
import { useCurrentSystem, useSystemStore } from '@renderer/stores/system'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import { toast } from '@renderer/ui/toast'
import UiButton from '@renderer/ui/UiButton.vue'
import UiNotice from '@renderer/ui/UiNotice.vue'
import { shallowRef, useTemplateRef, ref } from 'vue'
import { RouterLink } from 'vue-router'
import { provideEditor } from './editor'
import HoursOffers from './HoursOffers.vue'
import { useSaving } from './saving'
import SetupForm from './SetupForm.vue'
import { askWhoseTags } from './type-questions'
import TypeNotice from './TypeNotice.vue'

const store = useSystemStore()
const system = useCurrentSystem()
const format = useFormat()
const form = useTemplateRef('form')
const editor = provideEditor(system.value.setup, () => system.value.condition)
const { dirty } = editor
/** The version that a save would replace. */
const base = shallowRef(system.value)
/** The version that the draft was made from. */
const opened = shallowRef(system.value)
const changedElsewhere = ref(false)

function startAfresh(): void {
  base.value = opened.value = system.value
  changedElsewhere.value = false
  editor.reset(system.value.setup)
}

const { busy, error, run, save } = useSaving(
  editor,
  async (setup) => {
    const whose = await askWhoseTags(base.value, setup, format)
    if (!whose) return
    const { id, revision } = base.value
    store.accept(await call('systems.update', { id, revision, setup, ownTags: whose === 'own' }))
    startAfresh()
    toast('Set-up saved')
  },
  () => base.value,
)

async function submit(): Promise<void> {
  if (!(await save())) await form.value?.goToFault()
}

const reload = (): Promise<void> =>
  run(async () => {
    await store.reload()
    base.value = system.value
    changedElsewhere.value = true
  })

/** What was typed stays, and is then saved for the machines that the system now goes with. */
async function followType(): Promise<void> {
  await store.reload()
  if (system.value.revision === base.value.revision) base.value = system.value
}

function discard(): void {
  const typed = editor.draft.value
  startAfresh()
  error.value = undefined
  editor.offerUndo('Changes discarded', () => (editor.draft.value = typed))
}
</script>

<template>
  <SetupForm ref="form">
    <TitleBarActions>
      <UiButton v-if="dirty" @click="discard">Discard changes</UiButton>
      <TableButtons v-else kind="system" :system-id="system.id" />
      <UiButton :variant="dirty ? 'primary' : 'secondary'" :icon="Check" :busy="busy" @click="submit"
        >Save set-up</UiButton
      >
    </TitleBarActions>
    <ErrorNotice title="The set-up was not saved" :error="error" :reload="reload" />
    <UiNotice v-if="changedElsewhere" tone="warning" title="What you typed is still here">
      Save to put it in place of the set-up that was saved elsewhere, or discard your changes to see that one.
    </UiNotice>
    <TypeNotice v-if="system.type" :system="system" :type="system.type" @changed="followType" />
    <template #suggestions>
      <HoursOffers :system="opened" />
      <p v-if="system.fleet" class="muted small">
        A plan for the fleet {{ system.fleet.name }} uses
        <RouterLink :to="`${fleetAddress(system.fleet.id)}/setup`">the fleet’s crews</RouterLink>. Those below
        are for planning this machine on its own.
      </p>
    </template>
  </SetupForm>
</template>
