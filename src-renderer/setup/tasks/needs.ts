/** The list with or without one entry. */
export const toggled = (list: readonly string[], entry: string, wanted: boolean): string[] => [
  ...list.filter((other) => other !== entry),
  ...(wanted ? [entry] : []),
]
