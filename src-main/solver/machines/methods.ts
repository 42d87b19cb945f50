/** When each method takes over. Tests lower these, so that fleets small enough for brute force take every path. */
export const METHODS = {
  decomposition: true,
  /** Plans listed for each machine: at first, and before one machine's sending is branched on. */
  firstListed: 16,
  listedBeforeBranching: 1024,
  /** A machine's modes double with each switch. Any further ones are chosen as other groups are. */
  mostSwitches: 6,
}
