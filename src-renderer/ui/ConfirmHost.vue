<script setup lang="ts">
import { pendingPrompt as prompt } from './confirm'
import UiButton from './UiButton.vue'
import UiDialog from './UiDialog.vue'
</script>

<template>
  <UiDialog
    v-if="prompt"
    :key="prompt.title"
    role="alertdialog"
    :title="prompt.title"
    :description="prompt.message"
    @update:open="prompt.answer()"
    @submit="prompt.answer(prompt.answers[0].value)"
  >
    <template v-if="prompt.answers.length > 1" #default>
      <UiButton
        v-for="{ value, label } in prompt.answers"
        :key="value"
        class="answer"
        @click="prompt.answer(value)"
        >{{ label }}</UiButton
      >
    </template>
    <template #actions>
      <UiButton @click="prompt.answer()">{{ prompt.cancel ?? 'Cancel' }}</UiButton>
      <UiButton
        v-if="prompt.answers.length === 1"
        type="submit"
        :variant="prompt.danger ? 'danger' : 'primary'"
        >{{ prompt.answers[0].label }}</UiButton
      >
    </template>
  </UiDialog>
</template>

<style scoped>
.answer.button {
  justify-content: flex-start;
  padding-block: var(--space-2);
  text-align: left;
}
</style>
