import type { Part } from '../../../../domain/arithmetic/figures.js';
import type { IndicatorKind } from '../../../../domain/indicator-kind.js';
import {
  categoryKey,
  inheritBreakdown,
  inheritTarget,
  inheritText,
  type Predecessor,
  type Targets,
} from '../../../../domain/inherit-targets.js';
import { MAX_PARTS } from '../../../../domain/limits.js';
import type { DimensionCatalogue } from '../../../workspace/organisations/dimensions/dimension-catalogue.js';
import type { Period } from './period.entity.js';
import { targetBreakdownFaults } from './target-breakdown.js';

/** What a period had and no period has now. A target of it that lives on is null here. */
export type Loss = Predecessor & { periodId: string };

const holdsTarget = ({ target, targetText, targetBreakdown }: Targets): boolean =>
  target !== null || Boolean(targetText) || Boolean(targetBreakdown?.length);

const lossOf = ({ id, start, end, label }: Period, lost: Targets): Loss[] =>
  holdsTarget(lost) ? [{ periodId: id, start, end, label, ...lost }] : [];

/** What a period that stays would lose by these changes. A target that gets another value is revised, not lost. */
export function clearedBy(period: Period, changes: Partial<Targets>): Loss[] {
  const next = { ...period, ...changes };
  const kept = new Set(next.targetBreakdown?.map(categoryKey));
  return lossOf(period, {
    target: next.target === null ? period.target : null,
    targetText: next.targetText ? null : period.targetText,
    targetBreakdown: period.targetBreakdown?.filter((part) => !kept.has(categoryKey(part))) ?? null,
  });
}

/** Hands the targets of periods that are being removed on to others, and knows which found no heir. */
export class Succession {
  private readonly passedTargets = new Set<Period>();
  private readonly passedTexts = new Set<Period>();
  private readonly passedParts = new Set<Part>();

  constructor(
    private readonly kind: IndicatorKind,
    private readonly catalogue: DimensionCatalogue,
    private readonly removed: readonly Period[],
  ) {}

  /** Fills in what the heir lacks. What it has of its own stays. */
  passTo(heir: Period): void {
    if (heir.target === null) this.passTarget(heir);
    if (!heir.targetText) this.passText(heir);
    if (!heir.targetBreakdown) this.passBreakdown(heir);
  }

  losses(): Loss[] {
    return this.removed.flatMap((period) =>
      lossOf(period, {
        target: this.passedTargets.has(period) ? null : period.target,
        targetText: this.passedTexts.has(period) ? null : period.targetText,
        targetBreakdown: period.targetBreakdown?.filter((part) => !this.passedParts.has(part)) ?? null,
      }),
    );
  }

  private passTarget(heir: Period): void {
    const inherited = inheritTarget(this.kind, heir, this.removed);
    if (!inherited || !this.fits({ ...heir, target: inherited.value })) return;
    heir.target = inherited.value;
    for (const source of inherited.sources) this.passedTargets.add(source);
    // So that regrouping periods does not hide that their targets were revised.
    const original = inheritTarget(this.kind, heir, this.removed, (old) => old.originalTarget ?? old.target);
    if (original && original.value !== heir.target) heir.originalTarget ??= original.value;
  }

  private passText(heir: Period): void {
    const inherited = inheritText(this.kind, heir, this.removed);
    if (!inherited) return;
    heir.targetText = inherited.value;
    for (const source of inherited.sources) this.passedTexts.add(source);
  }

  private passBreakdown(heir: Period): void {
    const inherited = inheritBreakdown(this.kind, heir, this.removed);
    if (!inherited || !this.fits({ ...heir, targetBreakdown: inherited.value })) return;
    heir.targetBreakdown = inherited.value;
    for (const source of inherited.sources) this.passedParts.add(source);
  }

  private fits(targets: Targets): boolean {
    return (
      (targets.targetBreakdown?.length ?? 0) <= MAX_PARTS &&
      targetBreakdownFaults(this.kind, this.catalogue, targets).length === 0
    );
  }
}
