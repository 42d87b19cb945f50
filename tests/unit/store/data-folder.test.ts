import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { expect, it } from 'vitest'
import { findDataFolder } from '@main/store/data-folder'

it.each([
  ['win32', { LOCALAPPDATA: 'local', APPDATA: 'roaming' }, join('local', 'Turnaround')],
  ['darwin', {}, join(homedir(), 'Library', 'Application Support', 'Turnaround')],
  ['linux', { TURNAROUND_DATA: '' }, join(homedir(), '.local', 'share', 'turnaround')],
  ['linux', { XDG_DATA_HOME: 'share' }, join('share', 'turnaround')],
  ['win32', { TURNAROUND_DATA: 'mine', LOCALAPPDATA: 'local' }, resolve('mine')],
] as const)('on %s with %j', (platform, env, folder) => {
  expect(findDataFolder(env, platform)).toBe(folder)
})
