/** Everything that runs on a solver thread, by name. Each task is `(input, control) => output`. */
export const tasks = {}
