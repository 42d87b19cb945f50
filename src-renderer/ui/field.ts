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

/** A cause such as "is missing" makes a sentence only after its field's name. */
export const faultSentence = (label: string, cause: string): string =>
  /^(is|must|could) /.test(cause) ? `${label} ${cause}` : `${label}: ${cause}`

export const fieldOf = ({ label, hideLabel, hint, error, term }: FieldProps): FieldProps => ({
  label,
  hideLabel,
  hint,
  error,
  term,
})
