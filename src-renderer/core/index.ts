export { call } from './call'
export { shortcutOf, useCommand } from './commands'
export { pickFile, saveFile } from './files'
export { readFile } from './file-data'
