<script setup lang="ts">
import { Check } from '@lucide/vue'
import { call } from '@renderer/core'
import ErrorNotice from '@renderer/ui/ErrorNotice.vue'
import UiButton from '@renderer/ui/UiButton.vue'
import UiScreen from '@renderer/ui/UiScreen.vue'
import { useTemplateRef } from 'vue'
import { useRouter } from 'vue-router'
import { provideEditor } from './editor'
import { useSaving } from './saving'
import SetupForm from './SetupForm.vue'

const router = useRouter()
const form = useTemplateRef('form')
const editor = provideEditor()
const { busy, error, save } = useSaving(editor, async (setup) => {
  const { id } = await call('systems.create', { setup })
  editor.reset(setup)
  await router.replace(`/systems/${id}/break`)
})

async function create(): Promise<void> {
  if (!(await save())) await form.value?.goToFault()
}
</script>

<template>
  <UiScreen title="New system" :back="{ to: '/systems', label: 'Back to Systems' }">
    <template #actions>
      <UiButton variant="primary" :icon="Check" :busy="busy" @click="create">Create system</UiButton>
    </template>
    <SetupForm ref="form"><ErrorNotice title="The system was not created" :error="error" /></SetupForm>
  </UiScreen>
</template>
