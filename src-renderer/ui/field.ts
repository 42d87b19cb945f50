import type { Term } from './glossary'

/** What every field takes. */
export interface FieldProps {
  label: string
  /** Keeps the label for screen readers only, as in a table's cell. */
  hideLabel?: boolean
  hint?: string
  error?: string
  /** Puts this term's explanation beside the label. */
  term?: Term
}

export const fieldOf = ({ label, hideLabel, hint, error, term }: FieldProps): FieldProps => ({
  label,
  hideLabel,
  hint,
  error,
  term,
})
