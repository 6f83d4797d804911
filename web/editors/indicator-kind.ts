import type { Schemas } from '../api/types.js';
import { type Field, optionsOf, type RawValues } from '../forms/fields.js';

type Kind = Pick<Schemas['CreateIndicatorDto'], 'measure' | 'accumulation' | 'direction' | 'per'>;

export const isNumeric = ({ measure }: RawValues): boolean => measure !== 'qualitative';

/** What decides how an indicator's figures are worked out. */
export const KIND_FIELDS: Field<Kind>[] = [
  {
    name: 'measure',
    label: 'Measured as',
    required: true,
    half: true,
    options: optionsOf({
      number: 'A number',
      percentage: 'A percentage',
      average: 'An average or a rate',
      qualitative: 'Words',
    }),
  },
  {
    name: 'direction',
    label: 'Better when',
    required: true,
    half: true,
    options: optionsOf({ increase: 'Higher', decrease: 'Lower' }),
    when: isNumeric,
  },
  {
    name: 'accumulation',
    label: 'Over time',
    startsEmpty: true,
    required: true,
    options: optionsOf({
      sum: 'Figures add up, and each period has its own target',
      running: 'Figures add up, and each target is the total so far',
      latest: 'Each figure is a level, and replaces the one before',
      max: 'The same people are counted again, so the highest stands',
    }),
    hint: 'Wells built add up. Clinics open, or a share of households, is a level.',
    when: isNumeric,
  },
  {
    name: 'per',
    label: 'Per',
    kind: 'number',
    hint: 'For a rate, such as 100000 births.',
    when: ({ measure }) => measure === 'average',
  },
];
