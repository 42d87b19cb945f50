import { reactive } from 'vue'

interface Declined {
  has(key: string): boolean
  /** Answers with its undo. */
  add(key: string): () => void
}

/** The suggestions that were turned down. A refusal is no part of the set-up, which it would leave unsaved. */
export function useDeclined(storedAs: string): Declined {
  const keys = reactive(new Set(localStorage.getItem(storedAs)?.split('\n')))
  const store = (): void => localStorage.setItem(storedAs, [...keys].join('\n'))
  return {
    has: (key) => keys.has(key),
    add(key) {
      keys.add(key)
      store()
      return () => {
        keys.delete(key)
        store()
      }
    },
  }
}
