import { join } from 'node:path'

// The build puts every entry and chunk of src-main side by side in out/main.
const out = join(__dirname, '..')

/** The built files that the hosts start or serve. */
export const built = {
  root: join(out, '..'),
  worker: join(out, 'main', 'worker.cjs'),
  browserHost: join(out, 'main', 'browser.cjs'),
  preload: join(out, 'preload', 'preload.cjs'),
  renderer: join(out, 'renderer'),
  icon: join(out, '..', 'resources', 'icon.png'),
}
