// Hands the editor's state to the parts of the set-up form.
import type { Faults } from '@renderer/ui/reader'
import { useSettledFaults, useSpelling, useUndoOffer } from '@renderer/ui/typed-form'
import type { Condition, Setup } from '@shared/model/system'
import { inject, provide, type ComputedRef, type InjectionKey } from 'vue'
import { createEditor, type Editor } from './editor-state'

export type { Editor }

const EDITOR: InjectionKey<Editor> = Symbol('set-up editor')

export function provideEditor(initial?: Setup, condition?: () => Condition): Editor {
  const editor = createEditor(useSpelling(), useUndoOffer(), initial, condition)
  provide(EDITOR, editor)
  return editor
}

export const useEditor = (): Editor => inject(EDITOR) as Editor

export const useShownFaults = (faults: () => Faults): ComputedRef<Faults> =>
  useSettledFaults(faults, useEditor().tried)
