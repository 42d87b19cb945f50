import { saveFile } from '@renderer/core'
import type { Exported } from '@shared/api/method'
import { toast } from './toast'

/** Hands an export to the user, and says what the file could not show. */
export async function deliver({ file, warnings }: Exported): Promise<void> {
  if (!(await saveFile(file))) return
  toast([`Exported ${file.name}`, ...warnings].join('\n'), { tone: warnings.length > 0 ? 'warning' : 'good' })
}
