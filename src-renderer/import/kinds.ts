import type { ImportKind, TemplateName } from '@shared/api/imports'

interface Kind {
  label: string
  /** What its screen calls it. */
  subject: string
  expects: string
  templates: TemplateName[]
  /** The screen that shows what was imported. */
  home(systemId?: number): string
}

export const KINDS: Record<ImportKind, Kind> = {
  system: {
    label: 'A system',
    subject: 'set-up',
    expects:
      'It needs a row for each subsystem or each tagged component, with its reliability or MTBF, and the cost and time of a repair or a replacement.',
    templates: ['subsystems', 'components', 'trains', 'tasks'],
    home: (id) => `/systems/${id}/break`,
  },
  stock: {
    label: 'Stock',
    subject: 'stock',
    expects:
      'It needs a row for each spare part, with the quantity in stock. Parts that it does not list stay as they are.',
    templates: ['stock'],
    home: () => '/spares',
  },
  log: {
    label: 'History',
    subject: 'history',
    expects:
      'It needs a row for each mission, failure or job, with its date, in any order. Whatever the history already holds is skipped.',
    templates: ['missions', 'work'],
    home: (id) => `/systems/${id}/history`,
  },
}
