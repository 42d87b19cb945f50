interface Command {
  label: string
  /** In Electron's spelling. The page itself listens for the keys, so they work in both hosts. */
  keys: string
}

/** What the menus offer. A screen carries a command out with `useCommand`. */
export const COMMANDS = {
  'new-system': { label: 'New system…', keys: 'CmdOrCtrl+Shift+A' },
  'import-table': { label: 'Import a table…', keys: 'CmdOrCtrl+O' },
  'export-pdf': { label: 'Export as PDF…', keys: 'CmdOrCtrl+P' },
  'export-csv': { label: 'Export as CSV…', keys: 'CmdOrCtrl+E' },
  'log-mission': { label: 'Log a mission…', keys: 'CmdOrCtrl+L' },
  'save-scenario': { label: 'Save as a scenario…', keys: 'CmdOrCtrl+S' },
  'issue-order': { label: 'Issue and print…', keys: 'CmdOrCtrl+I' },
  'work-done': { label: 'Close out…', keys: 'CmdOrCtrl+D' },
  'go-systems': { label: 'Systems', keys: 'CmdOrCtrl+1' },
  'go-spares': { label: 'Spares', keys: 'CmdOrCtrl+2' },
  'go-studies': { label: 'Studies', keys: 'CmdOrCtrl+3' },
  'go-break': { label: 'Break', keys: 'CmdOrCtrl+4' },
  'go-history': { label: 'History', keys: 'CmdOrCtrl+5' },
  'go-scenarios': { label: 'Scenarios', keys: 'CmdOrCtrl+6' },
  'go-setup': { label: 'Set-up', keys: 'CmdOrCtrl+7' },
  'go-settings': { label: 'Settings', keys: 'CmdOrCtrl+,' },
  'go-help': { label: 'Manual', keys: 'F1' },
} satisfies Record<string, Command>

export type CommandName = keyof typeof COMMANDS

export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[]
