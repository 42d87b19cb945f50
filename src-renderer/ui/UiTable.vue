<script setup lang="ts">
// A table that scrolls sideways by itself, and by keyboard, when the window is too narrow for it.
defineProps<{ label: string }>()
</script>

<template>
  <div class="scroller" tabindex="0">
    <table class="table" :aria-label="label">
      <slot />
    </table>
  </div>
</template>

<style scoped>
.scroller {
  position: relative;
  overflow-x: auto;
  outline-offset: -2px;
}
.scroller.card {
  padding: 0;
}
</style>
