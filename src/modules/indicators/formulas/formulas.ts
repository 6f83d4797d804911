import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import type { Formula } from '../../../formats/formula.js';
import { invalid, notFound } from '../../../platform/http/problem.js';
import { Indicator } from '../indicator.entity.js';
import { FormulaOperand } from './formula-operand.entity.js';

const MAX_DEPTH = 20;

/** Refuses formulas that depend on themselves, or rest on too many layers of others. */
function checkGraph(formulas: Map<string, Formula>): void {
  const depths = new Map<string, number>();
  const depthOf = (id: string, path: string[]): number => {
    if (path.includes(id)) throw invalid('formula', 'would make a cycle: an indicator cannot depend on itself');
    const operands = path.length > MAX_DEPTH ? [] : (formulas.get(id)?.indicatorIds ?? []);
    const depth = depths.get(id) ?? Math.max(0, ...operands.map((operand) => 1 + depthOf(operand, [...path, id])));
    if (path.length + depth > MAX_DEPTH)
      throw invalid('formula', `would rest on more than ${MAX_DEPTH} layers of formulas`);
    depths.set(id, depth);
    return depth;
  };
  for (const id of formulas.keys()) depthOf(id, []);
}

@Injectable()
export class Formulas {
  constructor(private readonly em: EntityManager) {}

  /** Checks an indicator as it is about to be stored. */
  async check({
    id,
    logframeId,
    measure,
    formula,
  }: Pick<Indicator, 'id' | 'logframeId' | 'measure' | 'formula'>): Promise<void> {
    if (measure === 'qualitative' && (await this.em.count(FormulaOperand, { logframeId, operandId: id }))) {
      throw invalid('measure', 'cannot be qualitative while a formula uses this indicator');
    }
    if (!formula) return;
    const { operation, indicatorIds } = formula;
    const operands = await this.em.find(Indicator, { logframeId, id: { $in: indicatorIds } });
    if (operands.length < new Set(indicatorIds).size) throw notFound('indicator (formula.indicatorIds)');
    if (measure === 'qualitative') throw invalid('formula', 'is not for a qualitative indicator');
    if (operands.some((operand) => operand.measure === 'qualitative'))
      throw invalid('formula.indicatorIds', 'must not name a qualitative indicator');
    if (operands.length < indicatorIds.length) throw invalid('formula.indicatorIds', 'names an indicator twice');
    if (['difference', 'ratio'].includes(operation) && indicatorIds.length !== 2)
      throw invalid('formula.indicatorIds', `must name exactly two indicators for a ${operation}`);

    const others = await this.em.find(Indicator, { logframeId, id: { $ne: id }, formula: { $ne: null } });
    checkGraph(
      new Map([
        [id, formula],
        ...others.flatMap((other) => (other.formula ? [[other.id, other.formula] as const] : [])),
      ]),
    );
  }

  async link(indicator: Indicator): Promise<void> {
    await this.em.nativeDelete(FormulaOperand, { logframeId: indicator.logframeId, indicatorId: indicator.id });
    this.em.persist(operandsOf(indicator));
  }
}

export const operandsOf = ({ id: indicatorId, logframeId, formula }: Indicator): FormulaOperand[] =>
  formula?.indicatorIds.map((operandId) =>
    Object.assign(new FormulaOperand(), { logframeId, indicatorId, operandId }),
  ) ?? [];
