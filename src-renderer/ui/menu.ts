import type { Component } from 'vue'

export interface MenuItem {
  label: string
  icon?: Component
  danger?: boolean
  disabled?: boolean
  /** Makes it a switch, which leaves the menu open. */
  checked?: boolean
  run: () => unknown
}
