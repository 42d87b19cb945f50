/** When each method takes over. Tests lower these, so that fleets small enough for brute force take every path. */
export const METHODS = {
  decomposition: true,
  /** The plans that are listed for each machine at first. */
  firstListed: 16,
  turnsBeforeBranching: 2,
  /** A machine's modes double with each switch. Any further ones are chosen as other groups are. */
  mostSwitches: 6,
}
