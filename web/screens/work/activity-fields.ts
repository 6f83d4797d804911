import type { Schemas } from '../../api/types.js';
import { type Fields, optionsOf } from '../../forms/fields.js';
import { resultOptions } from '../../parts/tree.js';

export const KINDS = { person: 'Person', equipment: 'Equipment', partner: 'Partner' };

export const activityFields = (
  results: Schemas['ResultDto'][],
  members: Schemas['MemberDto'][],
): Fields<Schemas['CreateActivityDto']> => [
  { name: 'name', label: 'Name', required: true },
  { name: 'resultId', label: 'Result', required: true, startsEmpty: true, options: resultOptions(results) },
  { name: 'code', label: 'Code', half: true },
  { name: 'leadId', label: 'Led by', half: true, options: members.map(({ userId, name }) => [userId, name]) },
  { name: 'start', label: 'From', kind: 'day', half: true },
  { name: 'end', label: 'To', kind: 'day', half: true },
  { name: 'description', label: 'Description', kind: 'rich' },
  {
    name: 'deliverables',
    label: 'Deliverables',
    kind: 'rows',
    columns: [
      { name: 'name', label: 'Deliverable', required: true },
      { name: 'done', label: 'Delivered', kind: 'flag' },
    ],
  },
  {
    name: 'resources',
    label: 'Who and what it needs',
    kind: 'rows',
    columns: [
      { name: 'kind', label: 'Kind', required: true, options: optionsOf(KINDS) },
      { name: 'name', label: 'Who or what', required: true },
      { name: 'days', label: 'Days', kind: 'number' },
    ],
  },
];
