import type { Bridge } from '@shared/bridge'
import { browserBridge } from './browser-bridge'

declare global {
  interface Window {
    /** Put there by the desktop host's preload. */
    turnaround?: Bridge
  }
}

export const bridge: Bridge = window.turnaround ?? browserBridge()
