import type { Bridge } from '@shared/bridge'
import type { CommandName } from '@shared/commands'
import { contextBridge, ipcRenderer } from 'electron'
import { CHANNEL } from './channels'

// Listeners get the payload alone: the event would hand the page `ipcRenderer` itself.
const bridge: Bridge = {
  send: (text) => ipcRenderer.send(CHANNEL.message, text),
  listen(heard) {
    ipcRenderer.on(CHANNEL.message, (_, text: string) => heard(text))
  },
  saveFile: (file) => ipcRenderer.invoke(CHANNEL.saveFile, file),
  pickFile: (extensions) => ipcRenderer.invoke(CHANNEL.pickFile, extensions),
  offerCommands: (names) => ipcRenderer.send(CHANNEL.commands, names),
  onCommand(chosen) {
    ipcRenderer.on(CHANNEL.commands, (_, name: CommandName) => chosen(name))
  },
}

contextBridge.exposeInMainWorld('turnaround', bridge)
