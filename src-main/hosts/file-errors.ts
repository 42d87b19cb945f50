const IN_USE = 'it is open in another program, or the folder is read-only'

const CAUSES = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['ENOTDIR', 'a part of that path is not a folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'you have no permission there'],
  ['EPERM', IN_USE],
  ['EBUSY', IN_USE],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['ENAMETOOLONG', 'the name is too long'],
  ['EAGAIN', 'nothing was piped in'],
])

/** Why a file could not be read or written, in the user's words. It names no path. */
export function causeOf(error: unknown): string {
  const { code = 'an unknown fault' } = error as NodeJS.ErrnoException
  return CAUSES.get(code) ?? `the system reported ${code}`
}
