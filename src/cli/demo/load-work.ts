import { today } from '../../domain/days.js';
import { Exact, sum } from '../../domain/exact.js';
import type { IndicatorDto } from '../../modules/planning/indicators/indicator.dto.js';
import type { NewApiKeyDto } from '../../modules/workspace/api-keys/api-key.dto.js';
import type { Page } from '../../platform/http/paging.js';
import { quarterEnd, QUARTERS_ENDED, quarterStart } from './calendar.js';
import type { DemoClient } from './demo-client.js';
import type { DemoActivity } from './demo-types.js';

const QUARTERLY_SHARES = [0.8, 1.1, 0.95, 1.15, 1, 0.9, 1.1];

/** An activity with its milestone, its status, its budget line and what was spent on it in each ended quarter. */
export async function loadActivity(
  client: DemoClient,
  logframe: string,
  resultId: string,
  activity: DemoActivity,
): Promise<void> {
  const {
    name,
    quarters: [first, last],
    category,
    budget,
    spentShare,
    milestone,
    status,
    percentComplete,
  } = activity;
  const span = { start: quarterStart(first), end: quarterEnd(last) };
  const resources = [{ kind: 'person', name: 'Field officer', days: 40 * (last - first + 1) }];
  const activityId = await client.create(`${logframe}/activities`, {
    resultId,
    name,
    ...span,
    resources,
    deliverables: [{ name: 'Completion report' }],
  });
  const [title, quarter, isReached] = milestone;
  const dueOn = quarterEnd(quarter);
  await client.create(`${logframe}/milestones`, {
    activityId,
    name: title,
    dueOn,
    completedOn: isReached ? dueOn : null,
  });
  await client.create(`${logframe}/status-updates`, {
    activityId,
    status,
    percentComplete,
    date: quarterEnd(QUARTERS_ENDED - 1),
  });

  const budgetLineId = await client.create(`${logframe}/budget-lines`, { activityId, name, category, amount: budget });
  const shares = QUARTERLY_SHARES.slice(first, last + 1);
  for (const [index, share] of shares.entries()) {
    const amount = new Exact(budget).times(spentShare).times(share).div(sum(shares)).toFixed(2);
    await client.create(`${logframe}/expenses`, { budgetLineId, amount, date: quarterEnd(first + index) });
  }
}

/** Something for the review queue, sent by a collector's key as a field app would. */
export async function loadFieldReport(
  client: DemoClient,
  organisation: string,
  projectId: string,
  logframe: string,
): Promise<void> {
  const key = await client.call<NewApiKeyDto>('POST', `${organisation}/api-keys`, {
    name: 'Field app',
    role: 'collector',
    projectId,
  });
  const collector = client.withToken(key.token);
  const { items } = await client.call<Page<IndicatorDto>>('GET', `${logframe}/indicators?q=trained`);
  for (const { id: indicatorId } of items.slice(0, 1)) {
    const entryId = await collector.create(`${logframe}/entries`, { indicatorId, date: today(), value: 24 });
    await collector.create(`${logframe}/evidence`, {
      entryId,
      name: 'Attendance sheet',
      url: 'https://files.example.org/attendance.pdf',
    });
  }
}
