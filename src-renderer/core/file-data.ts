import type { FileData } from '@shared/api/method'
import { AppError } from '@shared/errors'
import { checkFileSize } from '@shared/file-size'

/** Reads a file that the user chose or dropped on the page. */
export async function readFile(file: File): Promise<FileData> {
  checkFileSize(file.size, file.name)
  const address = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(String(reader.result))
    reader.onerror = () => reject(new AppError('storage', `${file.name} could not be read.`))
    reader.readAsDataURL(file)
  })
  return { name: file.name, base64: file.size === 0 ? '' : address.slice(address.lastIndexOf(',') + 1) }
}

export const bytesOf = ({ base64 }: FileData): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))
