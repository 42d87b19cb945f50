/** A short explanation of each term of art, which TermHint shows where the term is used. */
export const GLOSSARY = {
  subsystem: {
    name: 'Subsystem',
    text: 'A group of components that do the same job side by side. The system runs only while every subsystem does.',
  },
  mission: {
    name: 'Mission',
    text: 'The run between two breaks, such as a shift, a week or a trip. Chances are worked out for its length.',
  },
  break: { name: 'Break', text: 'The stop between two missions, when work can be done.' },
  reliability: {
    name: 'Chance of finishing the mission',
    text: 'The chance that every subsystem keeps running to the end of the next mission. Engineers call it reliability.',
  },
  needed: {
    name: 'Needed',
    text: 'How many of the components must last the mission for the subsystem to keep running (k-out-of-n). The others are its reserve.',
  },
  life: {
    name: 'Life',
    text: 'How likely one working component is to last. Give its chance of lasting one mission, its mean time between failures (MTBF), or a Weibull life if it wears with age.',
  },
  mtbf: {
    name: 'MTBF',
    text: 'Mean time between failures: how long a component runs on average. It takes failures to come at random, so that an old component is as good as a new one.',
  },
  weibull: {
    name: 'Weibull life',
    text: 'A life that changes with age. A shape above 1 means wear, 1 random failures, and below 1 early failures. The scale is the age by which 63 % have failed.',
  },
  interval: {
    name: 'Confidence interval',
    text: 'The range of values that the failures seen so far leave open. About 19 in 20 such ranges hold the true value, and more failures make them narrower.',
  },
  componentMission: {
    name: 'Component-mission',
    text: 'One component starting one mission in working order. Three pumps through ten missions are 30, less the missions that any spent failed.',
  },
  age: {
    name: 'Age',
    text: 'How long a component has run since it was new. Missions add to it, a replacement sets it to zero and a service can take some off.',
  },
  action: {
    name: 'Action',
    text: 'Something that can be done to a component in a break: a repair or a replacement, with its cost, hours and spare part.',
  },
  ageFactor: {
    name: 'Age kept',
    text: 'The share of its age that a component keeps after a repair. 100 % leaves it as old as it was; 0 % makes it as good as new.',
  },
  preventive: {
    name: 'Preventive job',
    text: 'Work on a component that has not failed. It pays only where components wear with age.',
  },
  crew: {
    name: 'Crew',
    text: 'The people who do a subsystem’s work. Crews work at the same time, and one person does a whole job.',
  },
  overhead: {
    name: 'Overhead',
    text: 'Cost and hours on top of the jobs, such as for isolating and reconnecting. With d jobs in the subsystem it is base × exp(growth × d), so the base is charged even with no job.',
  },
  minJobs: { name: 'Least jobs', text: 'Every plan must do at least this many jobs in the subsystem.' },
  budget: { name: 'Budget', text: 'The most that the plan may cost. Leave it empty for no limit.' },
  hours: {
    name: 'Hours',
    text: 'How long the break lasts: the most that any one person may work. Leave it empty for no limit.',
  },
  hoursLeft: {
    name: 'Hours left',
    text: 'How long the break still has to run. It starts as the hours less the work ticked off: correct it by the clock, and the rest is planned again.',
  },
  floor: {
    name: 'Reliability floor',
    text: 'The lowest chance of finishing the mission that you will accept.',
  },
  goal: {
    name: 'Goal',
    text: 'What makes one plan better than another, among those that keep to the limits.',
  },
  pin: {
    name: 'Pin',
    text: 'Your own ruling on a job: do it, or leave it. The rest of the plan is chosen around it.',
  },
  gap: {
    name: 'Gap',
    text: 'The search ended before it had proved this plan the best. No plan can beat it by more than the gap, measured on the goal’s own figure (for reliability, on its logarithm).',
  },
  shortfall: {
    name: 'Shortfall',
    text: 'How far an aim stays from the best that it could reach alone. Goal programming makes the sum of the shortfalls least.',
  },
  membership: {
    name: 'Membership',
    text: 'How well an aim is met, from 0 at its worst to 1 at its ideal. Fuzzy max-min makes the lowest membership as high as it can be.',
  },
  scenario: {
    name: 'Scenario',
    text: 'A saved plan with all that it was made from. Later changes to the system leave it as it was.',
  },
  stock: {
    name: 'Stock',
    text: 'Spare parts on the shelf, shared by all systems. A plan never takes more than there are, and work done draws them down.',
  },
} satisfies Record<string, { name: string; text: string }>

export type Term = keyof typeof GLOSSARY
