/** The IPC channels behind the preload's `Bridge`. */
export const CHANNEL = {
  message: 'turnaround:message',
  saveFile: 'turnaround:save-file',
  pickFile: 'turnaround:pick-file',
  commands: 'turnaround:commands',
} as const
