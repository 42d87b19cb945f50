import type { FileData } from '@shared/api/method'
import { bridge } from './bridge'
import { valueOf } from './call'

/** Hands a file to the user. False when they cancel. */
export async function saveFile({ name, base64 }: FileData): Promise<boolean> {
  return valueOf(await bridge.saveFile({ name, base64 }))
}

/** Asks the user for a file, such as `pickFile('.csv,.xlsx')`. Undefined when they cancel. */
export async function pickFile(accept: string): Promise<FileData | undefined> {
  return valueOf(await bridge.pickFile(accept.match(/(?<=\.)\w+/g) ?? [])) ?? undefined
}
