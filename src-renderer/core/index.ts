export { call } from './call'
export { shortcutOf, useCommand } from './commands'
export { pickFile, saveFile } from './files'
export { bytesOf, readFile } from './file-data'
