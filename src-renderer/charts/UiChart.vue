<script setup lang="ts">
// A Chart.js chart with its text alternative. It draws only while in view, and after the rest of the page has painted.
// The slot holds a caption.
import { useSettingsStore } from '@renderer/stores/settings'
import UiDisclosure from '@renderer/ui/UiDisclosure.vue'
import { computed, onMounted, onUnmounted, ref, useTemplateRef, watch } from 'vue'
import type { Drawn } from './chart-js'
import ChartTable from './ChartTable.vue'
import { readPalette, type ChartConfig, type Palette } from './style'

const props = withDefaults(
  defineProps<{
    /** What the chart shows, in a sentence. */
    label: string
    /** The chart follows whatever reactive state this reads. */
    config: (palette: Palette) => ChartConfig
    /** The same figures as a table. The first cell of a row names it. */
    columns: string[]
    rows: () => string[][]
    height?: number
    /** Lets the user choose a point of the first dataset, or its row, which has a button with this text. */
    pickLabel?: string
  }>(),
  { height: 260 },
)
const emit = defineEmits<{ pick: [index: number] }>()

const settings = useSettingsStore()
const canvas = useTemplateRef('canvas')
const inView = ref(false)
const palette = computed(() => settings.theme && readPalette())
const shown = computed(() => (inView.value ? props.config(palette.value) : undefined))
let chart: Drawn | undefined
let frame = 0

async function redraw(): Promise<void> {
  const { draw } = await import('./chart-js')
  if (canvas.value && shown.value) chart = draw(canvas.value, shown.value, palette.value, settings.locale)
}

watch(shown, () => {
  cancelAnimationFrame(frame)
  frame = requestAnimationFrame(() => window.setTimeout(redraw))
})

/** Half a gloved fingertip, in pixels. */
const REACH = 32

function pointNear({ offsetX, offsetY }: MouseEvent): number | undefined {
  if (!props.pickLabel || !chart) return undefined
  const distances = chart.getDatasetMeta(0).data.map(({ x, y }) => Math.hypot(x - offsetX, y - offsetY))
  const least = Math.min(...distances)
  return least <= REACH ? distances.indexOf(least) : undefined
}

const overPoint = ref(false)

function pick(event: MouseEvent): void {
  const index = pointNear(event)
  if (index !== undefined) emit('pick', index)
}

const observer = new IntersectionObserver(
  (entries) => (inView.value = entries.at(-1)?.isIntersecting ?? false),
)
onMounted(() => canvas.value && observer.observe(canvas.value))
onUnmounted(() => {
  observer.disconnect()
  cancelAnimationFrame(frame)
  chart?.destroy()
})
</script>

<template>
  <div class="chart">
    <div class="plot" :class="{ pointing: overPoint }" :style="{ height: `${height}px` }">
      <canvas
        ref="canvas"
        role="img"
        :aria-label="label"
        @click="pick"
        @mousemove="overPoint = pointNear($event) !== undefined"
      />
    </div>
    <slot />
    <UiDisclosure title="Show as a table">
      <ChartTable
        :label="label"
        :columns="columns"
        :rows="rows()"
        :pick-label="pickLabel"
        @pick="emit('pick', $event)"
      />
    </UiDisclosure>
  </div>
</template>

<style scoped>
.chart {
  min-width: 0;
}
.plot {
  position: relative;
}
canvas {
  position: absolute;
}
.pointing {
  cursor: pointer;
}
</style>
