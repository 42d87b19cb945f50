import type { Reply } from '@shared/api/method'
import { AppError, toErrorData } from '@shared/errors'
import { ipcMain, type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron'
import { openSession, type Answer } from '../session'
import { CHANNEL } from './channels'
import { pickFile, saveFile } from './files'
import type { Memory } from './memory'
import { enableCommands } from './menu'
import { isAppAddress } from './security'

/** Answers the preload's channels, for the app's own page in its own window and for no other sender. */
export function connectWindow(window: BrowserWindow, memory: Memory, answer: Answer): void {
  const page = window.webContents
  const isOurs = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    sender === page && senderFrame?.parent === null && isAppAddress(senderFrame.url)

  function on(channel: string, handle: (input: unknown) => void): void {
    ipcMain.on(channel, (event, input: unknown) => {
      if (isOurs(event)) handle(input)
    })
  }

  function reply(channel: string, handle: (input: unknown) => Promise<unknown>): void {
    ipcMain.handle(channel, async (event, input: unknown): Promise<Reply<unknown>> => {
      try {
        if (!isOurs(event)) throw new AppError('invalid', 'Only Turnaround’s own page may ask for this.')
        return { ok: true, value: await handle(input) }
      } catch (error) {
        return { ok: false, error: toErrorData(error) }
      }
    })
  }

  const session = openSession(answer, (text) => {
    if (!page.isDestroyed()) page.send(CHANNEL.message, text)
  })
  page.on('did-navigate', session.stopAll)

  on(CHANNEL.message, session.receive)
  on(CHANNEL.commands, (names) => enableCommands(Array.isArray(names) ? names : []))
  reply(CHANNEL.saveFile, (file) => saveFile(window, memory, file))
  reply(CHANNEL.pickFile, (extensions) => pickFile(window, memory, extensions))
}
