import { AppError } from './errors'
import { MAX } from './model/limits'

/** Where it can be, this is asked before the file is read into memory. */
export function checkFileSize(bytes: number, name = 'The file'): void {
  if (bytes <= MAX.fileBytes) return
  throw new AppError('too-large', `${name} is larger than ${MAX.fileBytes / 2 ** 20} MB, which is the limit.`)
}
