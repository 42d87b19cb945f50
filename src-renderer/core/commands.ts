import { COMMAND_NAMES, COMMANDS, type CommandName } from '@shared/commands'
import { onScopeDispose, shallowReactive, toValue, watchEffect, type MaybeRefOrGetter } from 'vue'
import { bridge } from './bridge'

interface Handler {
  name: CommandName
  run: () => unknown
  enabled: MaybeRefOrGetter<boolean>
}

const handlers = shallowReactive<Handler[]>([])
const onMac = navigator.userAgent.includes('Macintosh')

const handlerOf = (name: CommandName): Handler | undefined =>
  handlers.findLast((handler) => handler.name === name && toValue(handler.enabled))

/** Carries out a menu command and its shortcut while the calling component lives. The newest handler wins. */
export function useCommand(
  name: CommandName,
  run: () => unknown,
  enabled: MaybeRefOrGetter<boolean> = true,
): void {
  const handler = { name, run, enabled }
  handlers.push(handler)
  onScopeDispose(() => handlers.splice(handlers.indexOf(handler), 1))
}

/** A command's keys as this computer writes them, such as "Ctrl+S". */
export const shortcutOf = (name: CommandName): string =>
  COMMANDS[name].keys.replace('CmdOrCtrl+', onMac ? '⌘' : 'Ctrl+')

function carryOut(name: CommandName): void {
  // Leaving the screen behind an open dialog would lose what was typed in it.
  if (document.querySelector('[role="dialog"], [role="alertdialog"], dialog[open]')) return
  void handlerOf(name)?.run()
}

/** Digits go by position, as some layouts shift them; so do letters where the layout is not Latin. */
function keyOf({ key, code }: KeyboardEvent): string {
  if (code.startsWith('Digit')) return code.slice('Digit'.length)
  return code.startsWith('Key') && !/^[ -~]+$/.test(key) ? code.slice('Key'.length) : key.toUpperCase()
}

window.addEventListener('keydown', (event) => {
  // Autofill sends key events with no key, and AltGr arrives as Ctrl with Alt.
  if (!event.key || event.altKey || event.defaultPrevented) return
  const held = `${(onMac ? event.metaKey : event.ctrlKey) ? 'CmdOrCtrl+' : ''}${event.shiftKey ? 'Shift+' : ''}`
  const name = COMMAND_NAMES.find((candidate) => COMMANDS[candidate].keys === held + keyOf(event))
  if (!name || !handlerOf(name)) return
  event.preventDefault()
  if (!event.repeat) carryOut(name)
})

bridge.onCommand(carryOut)
watchEffect(() => bridge.offerCommands(COMMAND_NAMES.filter(handlerOf)))
