import { homedir } from 'node:os'
import { join, resolve } from 'node:path'

/** Where every host keeps the data. On Windows it is the local folder: a roaming one may be on a network share. */
export function findDataFolder(env = process.env, platform = process.platform): string {
  if (env.TURNAROUND_DATA) return resolve(env.TURNAROUND_DATA)
  if (platform === 'win32') return join(env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Turnaround')
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Turnaround')
  return join(env.XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'turnaround')
}
