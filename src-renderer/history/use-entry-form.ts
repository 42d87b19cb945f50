import { call } from '@renderer/core'
import { useSystemStore } from '@renderer/stores/system'
import { attempt, useTask } from '@renderer/ui/errors'
import { toast } from '@renderer/ui/toast'
import type { SystemDetail } from '@shared/api/systems'
import type { ErrorData } from '@shared/errors'
import type { Entry, Logged } from '@shared/model/log'
import { reactive } from 'vue'

const ENTRY_NAMES: Record<Entry['kind'], string> = {
  mission: 'Mission',
  work: 'Work done',
  correction: 'Correction',
}

export const entryName = ({ kind }: Pick<Entry, 'kind'>): string => ENTRY_NAMES[kind]

const withoutKeys = ({ id, revision, ...entry }: Logged): Entry => entry

export const keysOf = ({ id, revision }: Logged): { id: number; revision: number } => ({ id, revision })

/** Now, unless the log already runs later: a new entry belongs at its end. */
export function timeForNewEntry({ lastMission, workThisBreak }: SystemDetail): string {
  const now = new Date()
  const wallClock = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 16)
  return [lastMission, ...workThisBreak].reduce(
    (latest, entry) => (entry && entry.at > latest ? entry.at : latest),
    wallClock,
  )
}

interface EntryForm {
  busy: boolean
  error: ErrorData | undefined
  /** Adds the entry, or puts it in place of `was`, and offers undo. Answers undefined if it was refused. */
  save(systemId: number, entry: Entry, was?: Logged): Promise<SystemDetail | undefined>
}

export function useEntryForm(): EntryForm {
  const store = useSystemStore()
  const { busy, error, run } = useTask()

  async function write(systemId: number, entry: Entry, was?: Logged): Promise<SystemDetail> {
    const saved = await (was
      ? call('log.update', { ...keysOf(was), entry })
      : call('log.add', { systemId, entry }))
    store.accept(saved.system)
    const keys = keysOf(saved.entry)
    const undo = async (): Promise<void> =>
      store.accept(
        was
          ? (await call('log.update', { ...keys, entry: withoutKeys(was) })).system
          : await call('log.remove', keys),
      )
    toast(`${entryName(entry)} ${was ? 'changed' : 'logged'}`, { undo })
    return saved.system
  }

  async function save(systemId: number, entry: Entry, was?: Logged): Promise<SystemDetail | undefined> {
    const saved = await run(() => write(systemId, entry, was))
    // Another window has changed the entry: the list behind the dialog should show how.
    if (error.value?.kind === 'conflict' || error.value?.kind === 'missing') await attempt(store.reload)
    return saved
  }

  return reactive({ busy, error, save })
}
