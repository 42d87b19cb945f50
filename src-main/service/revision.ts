import { AppError } from '@shared/errors'

/** Refuses an edit that was made from an older reading, which would undo someone else's. */
export function expectRevision(what: string, quoted: number, stored: number): void {
  if (quoted !== stored)
    throw new AppError(
      'conflict',
      `${what} was changed in another window, so your change has not been saved.`,
    )
}
