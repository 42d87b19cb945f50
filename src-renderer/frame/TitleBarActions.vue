<script setup lang="ts">
// Puts the buttons of one of a system's tabs into the title bar, beside the tabs.
</script>

<template>
  <Teleport defer to="#system-actions"><slot /></Teleport>
</template>
