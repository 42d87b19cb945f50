// Keeps a subsystem's count and its list of components in step.
import { MAX } from '@shared/model/limits'
import { actionLabel, fullName } from '@shared/planning/jobs'
import { soleValue, spellingOf } from '@shared/text/parse-number'
import type { ActionDraft } from './action-draft'
import { newComponent, type ComponentDraft, type SubsystemDraft } from './draft'

/** The count as typed, where that is one that a subsystem may have. Empty means one. */
export function countOf({ count }: SubsystemDraft): number | undefined {
  const spelling = spellingOf(count.trim() || '1', 'count')
  const value = spelling && soleValue(spelling)
  return value && Number.isInteger(value) && value > 0 && value <= MAX.componentsPerSubsystem
    ? value
    : undefined
}

export const fittedIn = (row: SubsystemDraft): ComponentDraft[] => row.components.slice(0, countOf(row))

/** Its own, and those of its fitted components that have theirs. */
export const actionsOf = (row: SubsystemDraft): ActionDraft[] =>
  [row, ...fittedIn(row)].flatMap((owner) => owner.actions ?? [])

/** A subsystem, or a component with actions of its own. */
export interface ActionOwner {
  id: string
  name: string
  actions: ActionDraft[]
}

export function ownersIn(row: SubsystemDraft): ActionOwner[] {
  const name = row.name.trim() || 'an unnamed subsystem'
  const components = fittedIn(row).flatMap(({ id, tag, actions }) =>
    actions ? { id, name: fullName(tag, name), actions } : [],
  )
  return [{ id: row.id, name, actions: row.actions }, ...components]
}

/** “Replace” in Pumps. Where two actions share a name, it says which is meant. */
export function actionTitle(action: ActionDraft, { name, actions }: ActionOwner): string {
  const nameOf = (each: ActionDraft): string => each.name.trim() || each.kind
  const hasTwin = actions.some((other) => other !== action && nameOf(other) === nameOf(action))
  return `“${actionLabel(nameOf(action))}”${hasTwin && action.on !== 'any' ? ` (when ${action.on})` : ''} in ${name}`
}

/** 2 follows 1, P-101B follows P-101A, and "Left 2" follows "Left". */
export function tagAfter(tag: string): string {
  if (/\d$/.test(tag))
    return tag.replace(/\d{1,9}$/, (digits) => String(Number(digits) + 1).padStart(digits.length, '0'))
  if (/(^|[\d\s-])[A-Y]$/i.test(tag))
    return tag.replace(/.$/, (letter) => String.fromCharCode(letter.charCodeAt(0) + 1))
  return `${tag} 2`.trim()
}

export function setCount(row: SubsystemDraft, text: string): void {
  row.count = text
  const wanted = countOf(row) ?? 0
  const taken = new Set(row.components.map(({ tag }) => tag))
  let tag = row.components.at(-1)?.tag ?? '0'
  while (row.components.length < wanted) {
    do tag = tagAfter(tag)
    while (taken.has(tag))
    taken.add(tag)
    row.components.push(newComponent(tag))
  }
}

export function setComponents(row: SubsystemDraft, components: ComponentDraft[]): void {
  row.components = components
  row.count = String(components.length)
}

export function addComponent(row: SubsystemDraft): void {
  setComponents(row, fittedIn(row))
  setCount(row, String(row.components.length + 1))
}
