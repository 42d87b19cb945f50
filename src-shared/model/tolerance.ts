/** Figures this close, relative to their size, are equal. */
export const TIE = 1e-9
