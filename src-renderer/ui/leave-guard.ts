import { onUnmounted, toValue, type MaybeRefOrGetter } from 'vue'
import { useRouter } from 'vue-router'
import { confirm } from './confirm'

/** While there are unsaved changes, asks before the screen is left or the window closed. */
export function useLeaveGuard(unsaved: MaybeRefOrGetter<boolean>): void {
  const stopGuarding = useRouter().beforeEach(
    () =>
      !toValue(unsaved) ||
      confirm({
        title: 'Leave without saving?',
        message: 'The changes on this screen will be lost.',
        action: 'Discard changes',
        cancel: 'Keep editing',
        danger: true,
      }),
  )
  function holdWindow(event: BeforeUnloadEvent): void {
    if (!toValue(unsaved)) return
    event.preventDefault()
    // Chromium before 119 goes by this alone.
    event.returnValue = true
  }
  window.addEventListener('beforeunload', holdWindow)
  onUnmounted(() => {
    stopGuarding()
    window.removeEventListener('beforeunload', holdWindow)
  })
}
