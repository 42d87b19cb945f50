<script setup lang="ts">
import { pendingQuestion as question } from './confirm'
import UiButton from './UiButton.vue'
import UiDialog from './UiDialog.vue'
</script>

<template>
  <UiDialog
    v-if="question"
    role="alertdialog"
    :title="question.title"
    :description="question.message"
    @update:open="question.answer(false)"
    @submit="question.answer(true)"
  >
    <template #actions>
      <UiButton @click="question.answer(false)">{{ question.cancel ?? 'Cancel' }}</UiButton>
      <UiButton type="submit" :variant="question.danger ? 'danger' : 'primary'">{{
        question.action
      }}</UiButton>
    </template>
  </UiDialog>
</template>
