/** The desktop host prints this once its page is up, which tells the launcher that Electron runs here. */
export const DESKTOP_READY = 'Turnaround is open.'
