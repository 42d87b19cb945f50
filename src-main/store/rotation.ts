import { BACKUP_REASONS, type Backup } from '@shared/api/data'

export interface StoredBackup extends Omit<Backup, 'at'> {
  madeAt: Date
}

const KEPT_OF_EACH_REASON = 5

/** The last of each of so many periods is kept. A period is a prefix of an ISO time. */
const KEPT_PERIODS = [
  { prefix: 'yyyy-mm-dd'.length, count: 7 },
  { prefix: 'yyyy-mm'.length, count: 6 },
]

/** Which of `backups`, newest first, can go. Only periods with a backup count, so a long pause loses none. */
export function expired(backups: readonly StoredBackup[]): StoredBackup[] {
  const madeFor = (wanted: Backup['reason']): StoredBackup[] =>
    backups.filter(({ reason }) => reason === wanted)
  const kept = new Set(BACKUP_REASONS.flatMap((reason) => madeFor(reason).slice(0, KEPT_OF_EACH_REASON)))
  for (const { prefix, count } of KEPT_PERIODS) {
    const periods = new Set<string>()
    for (const backup of madeFor('automatic')) {
      const period = backup.madeAt.toISOString().slice(0, prefix)
      if (!periods.has(period) && periods.add(period).size <= count) kept.add(backup)
    }
  }
  return backups.filter((backup) => !kept.has(backup))
}
