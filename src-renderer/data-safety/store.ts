import { call, pickFile, saveFile } from '@renderer/core'
import { useFormat, useSettingsStore } from '@renderer/stores/settings'
import { confirm } from '@renderer/ui/confirm'
import { useTask } from '@renderer/ui/errors'
import { toast } from '@renderer/ui/toast'
import type { Backup, DataStatus } from '@shared/api/data'
import { AppError } from '@shared/errors'
import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { useRouter } from 'vue-router'

/** The state of the data file, and all that Settings and the recovery screen can do about it. */
export const useDataStore = defineStore('data', () => {
  const status = shallowRef<DataStatus>()
  const { busy, error, run } = useTask()
  const settings = useSettingsStore()
  const format = useFormat()
  const router = useRouter()

  async function refresh(): Promise<void> {
    status.value = await call('data.status', {})
  }

  /** Other data brings other settings and systems. A failure may itself have shown the file to be damaged. */
  async function change(request: () => Promise<DataStatus>, done: string): Promise<void> {
    await run(async () => {
      try {
        const { problem } = await request()
        if (problem) throw new AppError('storage', 'The data still cannot be opened.')
        await settings.load()
        await router.push('/systems')
        toast(done)
      } finally {
        await refresh()
      }
    })
  }

  function mayRestore(what: string): Promise<boolean> {
    const kept = status.value?.problem
      ? 'The file that could not be opened is moved aside, not deleted.'
      : 'The present data is backed up first, so you can go back to it.'
    return confirm({
      title: 'Restore this backup?',
      message: `All systems, history, stock, scenarios, studies and settings will be those of ${what}. ${kept}`,
      action: 'Restore',
    })
  }

  async function restoreBackup({ name, at }: Backup): Promise<void> {
    if (await mayRestore(format.dateTime(at)))
      await change(() => call('data.restoreBackup', { name }), 'Backup restored')
  }

  async function restoreFile(): Promise<void> {
    const file = await run(() => pickFile('.sqlite,.gz'))
    if (file && (await mayRestore(`“${file.name}”`)))
      await change(() => call('data.restoreFile', { file }), 'Backup restored')
  }

  async function startEmpty(): Promise<void> {
    const message =
      'Turnaround will open with no systems. Nothing is deleted, and you can still restore a backup from Settings.'
    if (await confirm({ title: 'Start with no data?', message, action: 'Start empty' }))
      await change(() => call('data.startEmpty', {}), 'Started with no data')
  }

  async function backUp(): Promise<void> {
    if (await run(async () => saveFile((await call('data.backUp', {})).file))) toast('Backup saved')
  }

  const retry = (): Promise<void> => change(() => call('data.retry', {}), 'The data is open again')

  return { status, busy, error, refresh, retry, backUp, restoreBackup, restoreFile, startEmpty }
})
