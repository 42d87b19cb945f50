import { call } from '@renderer/core'
import { useSystemStore } from '@renderer/stores/system'
import { answering } from '@renderer/ui/answering'
import { attempt, useTask } from '@renderer/ui/errors'
import { toast } from '@renderer/ui/toast'
import type { SystemDetail } from '@shared/api/systems'
import type { ErrorData } from '@shared/errors'
import { keysOf, type Entry, type Logged, type Undo } from '@shared/model/log'
import type { Answers } from '@shared/model/question'
import { reactive } from 'vue'

const ENTRY_NAMES: Record<Entry['kind'], string> = {
  mission: 'Mission',
  work: 'Work done',
  correction: 'Correction',
}

export const entryName = ({ kind }: Pick<Entry, 'kind'>): string => ENTRY_NAMES[kind]

/** Shows the system as a change of its history left it, says so, and offers to take the change back. */
export function acceptWithUndo(
  { system, undo }: { system: SystemDetail; undo: Undo },
  message: string,
): void {
  const store = useSystemStore()
  store.accept(system)
  toast(message, { undo: async () => store.accept(await call('log.undo', { systemId: system.id, undo })) })
}

interface EntryForm {
  busy: boolean
  error: ErrorData | undefined
  /** Adds the entry, or puts it in place of `was`. False if it was refused, or the user went back from a question. */
  save(systemId: number, entry: Entry, was?: Logged, known?: Answers): Promise<boolean>
}

export function useEntryForm(): EntryForm {
  const store = useSystemStore()
  const { busy, error, run } = useTask()

  async function save(systemId: number, entry: Entry, was?: Logged, known?: Answers): Promise<boolean> {
    const replaces = was && keysOf(was)
    const saved = await run(() =>
      answering((asking) => call('log.record', { systemId, entry, replaces, ...asking }), known),
    )
    if (saved) acceptWithUndo(saved, `${entryName(entry)} ${was ? 'changed' : 'logged'}`)
    // Another window has changed the entry: the list behind the dialog should show how.
    if (error.value?.kind === 'conflict' || error.value?.kind === 'missing') await attempt(store.reload)
    return saved !== undefined
  }

  return reactive({ busy, error, save })
}
