import { describeRange } from '../../../domain/days.js';
import type { Scale } from '../../../domain/indicator-kind.js';
import { FIGURE_FIELDS } from '../../../formats/categories.js';
import type { FieldError } from '../../../platform/http/problem.js';
import type { Period } from '../../planning/indicators/periods/period.entity.js';
import type { DimensionCatalogue } from '../../workspace/organisations/dimensions/dimension-catalogue.js';
import {
  breakdownFaults,
  figureFaults,
  holdsFigure,
  under,
} from '../../workspace/organisations/dimensions/figure-rules.js';
import type { CreateEntryDto } from './entry.dto.js';

type Report = Omit<CreateEntryDto, 'indicatorId' | 'date'>;

const nilFaults = (report: Report): FieldError[] => {
  const given = [
    ...FIGURE_FIELDS.filter((field) => report[field] != null),
    ...(report.breakdown?.length ? ['breakdown'] : []),
  ];
  return given.length > 0
    ? [{ field: 'nil', message: `says that there was nothing to count, so it cannot go with ${given.join(' or ')}` }]
    : [];
};

function reportFaults(scale: Scale, report: Report, catalogue: DimensionCatalogue): FieldError[] {
  const hasParts = Boolean(report.breakdown?.length);
  if (scale.measure === 'number' && hasParts && report.value == null)
    return [...figureFaults(scale, report), { field: 'value', message: 'is required with a breakdown, as its total' }];
  const faults = [...figureFaults(scale, report), ...breakdownFaults(scale, report, report.breakdown, catalogue)];
  if (faults.length > 0 || holdsFigure(report) || report.text?.trim() || hasParts) return faults;
  const message = 'is required: the entry reports nothing. If there was nothing to count, set nil';
  return [{ field: scale.measure === 'qualitative' ? 'text' : 'value', message }];
}

/** Everything that is wrong with the figures of an entry, with `prefix` before each field's name. */
export const entryFaults = (scale: Scale, report: Report, catalogue: DimensionCatalogue, prefix = ''): FieldError[] =>
  under(prefix, report.nil ? nilFaults(report) : reportFaults(scale, report, catalogue));

export function periodFaults(period: Period, { indicatorId, date }: CreateEntryDto, prefix: string): FieldError[] {
  if (period.indicatorId !== indicatorId)
    return [{ field: `${prefix}periodId`, message: 'is a period of another indicator' }];
  return date < period.start || date > period.end
    ? [{ field: `${prefix}date`, message: `must lie in the period that periodId names, ${describeRange(period)}` }]
    : [];
}
