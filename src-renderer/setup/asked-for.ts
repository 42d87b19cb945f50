import { nextTick, ref, watch, type Ref } from 'vue'

/** Fields that stay out of sight until they are asked for or hold something. Emptying them does not hide them again. */
export function useAskedFor(
  isFilled: () => boolean,
  root: Readonly<Ref<HTMLElement | null>>,
): { shown: Ref<boolean>; ask(): Promise<void> } {
  const shown = ref(isFilled())
  watch(isFilled, (filled) => (shown.value ||= filled))

  async function ask(): Promise<void> {
    shown.value = true
    await nextTick()
    root.value?.querySelector('input')?.focus()
  }
  return { shown, ask }
}
