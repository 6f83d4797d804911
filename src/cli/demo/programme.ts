import type { DemoProject } from './demo-types.js';

// A made-up organisation and its projects.

const perQuarter = { measure: 'number', frequency: 'quarterly' } as const;
const survey = { measure: 'percentage', frequency: 'yearly' } as const;

const WATER: DemoProject = {
  name: 'Safe water for the northern districts',
  description: 'Boreholes, water committees and hygiene promotion in 60 villages.',
  program: 'Health and water',
  currency: 'EUR',
  impact: {
    name: 'Fewer children fall ill from unsafe water',
    indicators: [
      {
        ...survey,
        name: 'Children under 5 with diarrhoea in the last two weeks',
        direction: 'decrease',
        baseline: 24,
        targets: [20, 16, 12],
        actuals: [null, null, null, [123, 610]],
      },
    ],
    children: [
      {
        code: '1',
        name: 'Households use a safe water source all year',
        weight: 2,
        indicators: [
          {
            ...survey,
            name: 'Households within 30 minutes of safe water',
            baseline: 41,
            targets: [55, 68, 80],
            actuals: [null, null, null, [322, 598]],
          },
        ],
        children: [
          {
            code: '1.1',
            name: 'Boreholes are drilled or repaired',
            assumption: {
              description: 'Roads stay passable for the drilling rig outside the rainy season.',
              risk: 'high',
              mitigation: 'Drill the remotest sites first.',
            },
            activities: [
              {
                name: 'Survey the groundwater',
                quarters: [0, 1],
                category: 'Studies',
                budget: 36_000,
                spentShare: 1.06,
                milestone: ['Survey accepted by the district', 1, true],
                status: 'completed',
                percentComplete: 100,
              },
              {
                name: 'Drill and equip boreholes',
                quarters: [1, 11],
                category: 'Works',
                budget: 540_000,
                spentShare: 0.63,
                milestone: ['Thirty boreholes handed over', 5, false],
                status: 'delayed',
                percentComplete: 42,
              },
            ],
            indicators: [
              {
                ...perQuarter,
                name: 'Boreholes completed',
                unit: 'boreholes',
                accumulation: 'running',
                targets: [2, 6, 12, 18, 24, 30, 36, 42, 48, 54, 58, 60],
                actuals: [0, 3, 5, 4, 2, 6, 5],
              },
              {
                ...perQuarter,
                name: 'Water points working on the day of the visit',
                unit: 'water points',
                accumulation: 'latest',
                baseline: 18,
                targets: [20, 24, 30, 36, 42, 48, 54, 60, 66, 72, 76, 78],
                actuals: [
                  { East: 11, West: 7 },
                  { East: 13, West: 8 },
                  { East: 16, West: 10 },
                  { East: 18, West: 12 },
                  { East: 19 },
                  { East: 22, West: 15 },
                  { East: 25, West: 17 },
                ],
              },
            ],
          },
          {
            code: '1.2',
            name: 'Water committees keep the pumps running',
            lesson: {
              finding: 'Few women came to sessions held on market days.',
              decision: 'Sessions moved to Tuesdays, with child care.',
            },
            activities: [
              {
                name: 'Train water committees',
                quarters: [0, 11],
                category: 'Training',
                budget: 84_000,
                spentShare: 0.55,
                milestone: ['Half the committees certified', 6, true],
                status: 'in_progress',
                percentComplete: 58,
              },
              {
                name: 'Set up spare-part shops',
                quarters: [4, 9],
                category: 'Works',
                budget: 45_000,
                spentShare: 0.4,
                milestone: ['Three shops open', 9, false],
                status: 'in_progress',
                percentComplete: 45,
              },
            ],
            indicators: [
              {
                ...perQuarter,
                name: 'Committee members trained',
                unit: 'people',
                women: 0.46,
                womenPlanned: 0.6,
                targets: [40, 60],
                actuals: [38, 64, 57, 61, 66, 52, 63],
              },
              {
                ...perQuarter,
                name: 'Breakdowns that lasted over a week',
                direction: 'decrease',
                targets: [4],
                actuals: [5, 4, 3, 2, 0, 1, 2],
              },
            ],
          },
        ],
      },
      {
        code: '2',
        name: 'Districts plan and pay for upkeep',
        indicators: [
          {
            name: 'State of the district maintenance plan',
            measure: 'qualitative',
            frequency: 'yearly',
            baselineText: 'No plan',
            targets: ['Drafted', 'Adopted by the council', 'Funded from the district budget'],
            actuals: [null, null, null, 'Drafted, and discussed in two public meetings'],
          },
        ],
      },
    ],
  },
};

const SCHOOLS: DemoProject = {
  name: 'Reading in the early grades',
  description: 'Coaching for teachers, and books in local languages, for 45 primary schools.',
  program: 'Learning and livelihoods',
  currency: 'USD',
  impact: {
    name: 'Children leave grade 3 able to read',
    indicators: [
      {
        ...survey,
        name: 'Grade 3 pupils who read with understanding',
        baseline: 22,
        targets: [30, 40, 50],
        actuals: [null, null, null, [207, 900]],
      },
    ],
    children: [
      {
        code: '1',
        name: 'Teachers use the reading method every day',
        indicators: [
          {
            name: 'Observed lessons that follow the method',
            measure: 'percentage',
            frequency: 'quarterly',
            baseline: 10,
            targets: [20, 30, 40, 50, 55, 60, 65, 70, 75, 80],
            actuals: [
              [14, 80],
              [27, 85],
              [35, 90],
              [44, 88],
              [51, 92],
              [55, 90],
              [60, 91],
            ],
          },
        ],
        children: [
          {
            code: '1.1',
            name: 'Teachers are trained and coached',
            activities: [
              {
                name: 'Run termly workshops',
                quarters: [0, 11],
                category: 'Training',
                budget: 150_000,
                spentShare: 0.6,
                milestone: ['Coaches appointed', 1, true],
                status: 'in_progress',
                percentComplete: 60,
              },
            ],
            indicators: [
              {
                ...perQuarter,
                name: 'Teachers trained',
                unit: 'people',
                women: 0.62,
                targets: [45],
                actuals: [52, 61, 48, 57, 55, 60, 49],
              },
              {
                ...perQuarter,
                name: 'Teachers who passed the assessment',
                unit: 'people',
                targets: [36],
                actuals: [37, 48, 40, 44, 47, 51, 41],
              },
              {
                name: 'Pass rate of teachers',
                measure: 'percentage',
                accumulation: 'sum',
                frequency: 'quarterly',
                targets: [80],
                actuals: [],
                ratioOf: ['Teachers who passed the assessment', 'Teachers trained'],
              },
            ],
          },
          {
            code: '1.2',
            name: 'Classrooms have books',
            activities: [
              {
                name: 'Print and deliver readers',
                quarters: [1, 11],
                category: 'Materials',
                budget: 99_000,
                spentShare: 0.58,
                milestone: ['Second print run ordered', 6, false],
                status: 'delayed',
                percentComplete: 30,
              },
            ],
            indicators: [
              {
                ...perQuarter,
                name: 'Books delivered',
                unit: 'books',
                targets: [0, 3000],
                actuals: [0, 1200, 0, 4100, 2600, 1900],
              },
            ],
          },
        ],
      },
    ],
  },
};

const FARMS: DemoProject = {
  name: 'Resilient harvests',
  description: 'Field schools and savings groups for smallholders in the river valley.',
  program: 'Learning and livelihoods',
  currency: 'KES',
  impact: {
    name: 'Farming families have enough food all year',
    indicators: [
      {
        name: 'Months a year in which households go short of food',
        measure: 'number',
        accumulation: 'latest',
        direction: 'decrease',
        unit: 'months',
        frequency: 'yearly',
        baseline: 4.2,
        targets: [3.6, 3, 2.4],
        actuals: [],
      },
    ],
    children: [
      {
        code: '1',
        name: 'Farmers adopt practices that withstand drought',
        indicators: [
          {
            ...perQuarter,
            name: 'Land under improved practices',
            unit: 'ha',
            accumulation: 'running',
            targets: [0, 40, 90, 150, 220, 300, 380, 460, 540, 620, 700, 780],
            actuals: [0, 36.5, 58.25, 61, 49.5, 88.75, 72],
          },
          {
            name: 'Maize yield on the plots that were measured',
            measure: 'average',
            accumulation: 'latest',
            unit: 'tonnes per ha',
            frequency: 'yearly',
            baseline: 1.6,
            targets: [2, 2.4, 2.8],
            actuals: [null, null, null, [126, 60]],
          },
        ],
        children: [
          {
            code: '1.1',
            name: 'Field schools run in every ward',
            activities: [
              {
                name: 'Run farmer field schools',
                quarters: [0, 11],
                category: 'Training',
                budget: 18_000_000,
                spentShare: 0.54,
                milestone: ['A school in every ward', 4, true],
                status: 'in_progress',
                percentComplete: 58,
              },
            ],
            indicators: [
              {
                ...perQuarter,
                name: 'Farmers trained',
                unit: 'people',
                women: 0.55,
                targets: [120],
                yearlyTarget: 480,
                actuals: [95, 131, 118, 124, 102, 140, 127],
              },
              {
                ...perQuarter,
                name: 'Members of savings groups who came to meetings',
                unit: 'people',
                accumulation: 'max',
                targets: [200, 300, 400, 500],
                actuals: [180, 310, 400, 500, 300, 470, 520],
              },
            ],
          },
        ],
      },
    ],
  },
};

export const DEMO_PROJECTS = [WATER, SCHOOLS, FARMS];
