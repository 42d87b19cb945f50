/** A short explanation of each term of art, which TermHint shows where the term is used. */
export const GLOSSARY = {
  subsystem: {
    name: 'Subsystem',
    text: 'A group of components that do the same job side by side. Unless blocks connect them otherwise, the system runs only while every subsystem does.',
  },
  mission: {
    name: 'Mission',
    text: 'The run between two breaks, such as a shift, a week or a trip. Chances are worked out for its length.',
  },
  started: {
    name: 'Started',
    text: 'Work dated after the start was done in mid-mission. Left empty, a mission counted in hours is taken to have run without a pause.',
  },
  break: { name: 'Break', text: 'The stop between two missions, when work can be done.' },
  reliability: {
    name: 'Chance of finishing the mission',
    text: 'The chance that the system keeps running to the end of the next mission. Engineers call it reliability.',
  },
  needed: {
    name: 'Needed',
    text: 'How many of the components must last the mission for the subsystem to keep running (k-out-of-n). The others are its reserve.',
  },
  block: {
    name: 'Block',
    text: 'Equipment that is connected: in series, where all of it must run, or in branches, of which enough must. A block may hold other blocks.',
  },
  train: {
    name: 'Train',
    text: 'Components that only work together, such as a pump, its drive and its valve. When one fails, the whole train is down.',
  },
  capacity: {
    name: 'Capacity',
    text: 'How much of the demand one branch can meet. Pumps of 60, 60 and 40 meet a demand of 100 while any two run.',
  },
  standby: {
    name: 'Standby',
    text: 'A unit that waits, and neither ages nor fails until one on duty has failed. It may then fail to start.',
  },
  duty: {
    name: 'Duty',
    text: 'The units that run while others stand by: the first in the order of duty that work. One that is mended takes its turn again.',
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
  spread: {
    name: 'Spread',
    text: 'How much the hours that work really takes differ from one time to the next: their standard deviation, as a share of the hours entered. It gives a plan its chance of ending on time.',
  },
  preventive: {
    name: 'Preventive job',
    text: 'Work on a component that has not failed. It pays only where components wear with age.',
  },
  crew: {
    name: 'Crew',
    text: 'The people who do a subsystem’s work, or a task. Crews work at the same time. One person does a whole job, unless it is set to take several together.',
  },
  overhead: {
    name: 'Overhead',
    text: 'Cost and hours on top of a subsystem’s jobs, as the research papers model them: base × exp(growth × d) with d jobs. It is charged even when nothing is done, and has no place in the order of work. For isolating or draining, use a task.',
  },
  task: {
    name: 'Task',
    text: 'Work that is no job on a component, such as isolating, draining or an inspection. It is opened before the jobs that need it, closed after them, and paid once. If nothing needs it, it is done only when due.',
  },
  chain: {
    name: 'Work that sets the end',
    text: 'Work that follows on without a gap, from the start to the end: the critical path. Any delay in it delays the end. All other work has some time to spare.',
  },
  onTime: {
    name: 'Chance to end on time',
    text: 'An estimate, good to about a point, from trying the schedule many times with each piece of work taking more or less than its hours, by its spread. A margin raises it by planning the work into fewer hours.',
  },
  minJobs: { name: 'Least jobs', text: 'Every plan must do at least this many jobs in the subsystem.' },
  budget: { name: 'Budget', text: 'The most that the plan may cost. Leave it empty for no limit.' },
  hours: {
    name: 'Hours',
    text: 'How long the break lasts: all work must have ended by then. Leave it empty for no limit.',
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
  failureCost: {
    name: 'Cost of a failed mission',
    text: 'What you lose when a mission is not finished: output, the call-out and the damage. In a fleet it is also the cost of holding that machine. Best value weighs the work against it.',
  },
  expectedCost: {
    name: 'Expected cost',
    text: 'Work plus risk. Risk is the cost of a failed mission times its chance: what failures would cost on average, over many such missions. Best value makes the sum least.',
  },
  machinesNeeded: {
    name: 'Machines needed',
    text: 'Every plan sends at least this many machines out, and gives the chance that so many finish. Leave it empty to let the goal decide.',
  },
  pin: {
    name: 'Pin',
    text: 'Your own ruling on a job: do it, or leave it. The rest of the plan is chosen around it.',
  },
  gap: {
    name: 'Gap',
    text: 'This plan is not yet proved the best. No plan can beat it by more than the gap, measured on the goal’s own figure (for reliability, on its logarithm). With no gap left, a plan that ties with it may still be more reliable, cheaper or quicker.',
  },
  shortfall: {
    name: 'Shortfall',
    text: 'How far an aim stays from the best that it could reach alone. Goal programming makes the sum of the shortfalls least.',
  },
  membership: {
    name: 'Membership',
    text: 'How well an aim is met, from 0 at its worst to 1 at its ideal. Fuzzy max-min makes the lowest membership as high as it can be.',
  },
  availability: {
    name: 'Availability',
    text: 'The share of the time that the system can run. 99.9 % is about 9 hours down in a year of running round the clock.',
  },
  mttr: { name: 'MTTR', text: 'Mean time to repair: how long a failed unit is down on average.' },
  make: {
    name: 'Make',
    text: 'A kind of unit that could be bought for the subsystem. Give each make on offer a row, and the study chooses among them.',
  },
  unit: {
    name: 'Unit',
    text: 'One component as it would be bought. Cost, weight and volume count against their limits, and the cost of one repair against the maintenance budget.',
  },
  unitAvailability: {
    name: 'MTBF and MTTR, or reliability',
    text: 'Give the mean time between failures and the mean time to repair, and a unit is up for MTBF ÷ (MTBF + MTTR) of the time. Or give the chance that it is up, such as 0.95 or 95 %, which resources do not change.',
  },
  subsystemRules: {
    name: 'The subsystem’s figures',
    text: 'Needed: how many units must be up for it to run. Most units: how many there is room for. Resource cost: what each 1 % of the maintenance resources costs here.',
  },
  ownDesign: {
    name: 'Your design',
    text: 'Optional. Enter how many units of each make you would install, and each subsystem’s share of the maintenance resources, to see it scored beside the best.',
  },
  resources: {
    name: 'Maintenance resources',
    text: 'People and tools, shared among the subsystems in whole per cents. The impact is how many times quicker repairs would be with all of them; 1 means that they change nothing.',
  },
  maintenanceCost: {
    name: 'Maintenance budget',
    text: 'The most to spend in the costing period on maintenance resources and on the repairs to be expected.',
  },
  period: {
    name: 'Costing period',
    text: 'The hours that the maintenance budget must cover. A unit’s repair cost counts by its chance of failing within them.',
  },
  inSeries: {
    name: 'Machines in series',
    text: 'How many identical machines must all be up for the line to run.',
  },
  purchaseCost: {
    name: 'Purchase factor',
    text: 'A machine costs this much for each unit of its MTBF, so one that fails half as often costs twice as much.',
  },
  repairCost: {
    name: 'Repair factor',
    text: 'Staffing a machine costs this much for each unit of its repair rate, so repairs that are twice as quick cost twice as much.',
  },
  downtimeCost: {
    name: 'Downtime factor',
    text: 'What it would cost to be down all the time. The share of the time that the line is down costs that share of it.',
  },
  imperfectRepair: {
    name: 'Imperfect repair',
    text: 'After an imperfect repair a machine fails sooner, and takes longer to mend, until it is replaced. A perfect repair leaves it as good as new.',
  },
  alphaBeta: {
    name: 'α and β',
    text: 'From new to its replacement, a machine is up for α times its first life and down for β times its first repair. Both are 1 for perfect repair.',
  },
  rates: {
    name: 'Failure rate and repair rate',
    text: 'Failures (λ) and repairs (μ) of a new machine in one unit of time: the one that the cost factors are given for. MTBF is 1 ÷ λ, and MTTR is 1 ÷ μ.',
  },
  scenario: {
    name: 'Scenario',
    text: 'A saved plan with all that it was made from. Later changes to the system leave it as it was.',
  },
  stock: {
    name: 'Free stock',
    text: 'What is on hand, less what open work orders have reserved. All systems share it, and plans use only what is free.',
  },
} satisfies Record<string, { name: string; text: string }>

export type Term = keyof typeof GLOSSARY
