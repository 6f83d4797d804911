import { raw } from '@mikro-orm/postgresql';
import { foldName } from '../../../../domain/text.js';
import type { PlannedProject } from '../../../../formats/plan.js';
import { Project } from '../../../workspace/projects/project.entity.js';
import type { ChangeQueue } from './change-queue.js';
import { digest } from './matching.js';

const MARKED_INDICATORS = 300;

const indicatorMarks = ({ results }: PlannedProject): string[] =>
  results
    .flatMap(({ indicators }) => indicators)
    .slice(0, MARKED_INDICATORS)
    .map(({ name }) => digest(foldName(name)).slice(0, 8));

/** When it was last updated, and for one with no IATI identifier, its name and its indicators. */
export const projectMarks = (planned: PlannedProject): string[] => [
  planned.lastUpdated ?? '',
  ...(planned.iatiIdentifier ? [] : [digest(foldName(planned.name)), ...indicatorMarks(planned)]),
];

/** Many files are called "logframe.xlsx", so the name alone is not enough: most of the indicators must be the same too. */
function isSameSheet(planned: PlannedProject, { imported }: Project): boolean {
  const [before, now] = [new Set(imported?.marks.slice(2)), new Set(indicatorMarks(planned))];
  return before.intersection(now).size > Math.min(before.size, now.size) / 2 || before.size + now.size === 0;
}

/** The projects that these are new versions of. */
export async function storedProjects(
  queue: ChangeQueue,
  organisationId: string,
  plans: PlannedProject[],
): Promise<Map<PlannedProject, Project | undefined>> {
  const live = { organisationId, trashedAt: null };
  const identified = await queue.read(Project, {
    ...live,
    iatiIdentifier: { $in: plans.flatMap(({ iatiIdentifier }) => iatiIdentifier ?? []) },
  });
  const found = new Map<PlannedProject, Project | undefined>();
  for (const planned of plans) {
    const namesakes = planned.iatiIdentifier
      ? []
      : await queue.read(Project, { ...live, [raw(`imported->'marks'->>1`)]: projectMarks(planned)[1] });
    found.set(
      planned,
      identified.find(({ iatiIdentifier }) => iatiIdentifier === planned.iatiIdentifier) ??
        namesakes.findLast((project) => isSameSheet(planned, project)),
    );
  }
  return found;
}

/** Which of these projects' names the organisation has already, folded. */
export async function namesInUse(
  queue: ChangeQueue,
  organisationId: string,
  plans: PlannedProject[],
): Promise<Set<string>> {
  const names = plans.filter(({ iatiIdentifier }) => !iatiIdentifier).map(({ name }) => name);
  const namesakes = await queue.read(Project, { organisationId, trashedAt: null, name: { $in: names } });
  return new Set(namesakes.map(({ name }) => foldName(name)));
}
