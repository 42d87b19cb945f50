import type { FileData } from '@shared/api/method'
import { checkFileSize } from '@shared/bridge'
import { AppError } from '@shared/errors'

/** Reads a file that the user chose or dropped on the page. */
export async function readFile(file: File): Promise<FileData> {
  checkFileSize(file.name, file.size)
  const address = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(String(reader.result))
    reader.onerror = () => reject(new AppError('storage', `${file.name} could not be read.`))
    reader.readAsDataURL(file)
  })
  return { name: file.name, base64: file.size === 0 ? '' : address.slice(address.lastIndexOf(',') + 1) }
}
