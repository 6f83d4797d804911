import { EntityManager } from '@mikro-orm/postgresql';
import { Injectable } from '@nestjs/common';
import { formulaGraphFault, operandsFault } from '../../../../domain/formula.js';
import { type Accumulation, isRate } from '../../../../domain/indicator-kind.js';
import { quoteAll, shorten } from '../../../../domain/text.js';
import { invalid, notFound, Problem } from '../../../../platform/http/problem.js';
import type { CreateIndicatorDto } from '../indicator.dto.js';
import { Indicator } from '../indicator.entity.js';
import { FormulaOperand } from './formula-operand.entity.js';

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
    const { indicatorIds } = formula;
    const operands = await this.em.find(Indicator, { logframeId, id: { $in: indicatorIds } });
    if (operands.length < new Set(indicatorIds).size) throw notFound('indicator (formula.indicatorIds)');
    if (measure === 'qualitative') throw invalid('formula', 'is not for a qualitative indicator');
    if (operands.some((operand) => operand.measure === 'qualitative'))
      throw invalid('formula.indicatorIds', 'must not name a qualitative indicator');
    const fault = operandsFault(formula);
    if (fault) throw invalid('formula.indicatorIds', fault);

    const others = await this.em.find(Indicator, { logframeId, id: { $ne: id }, formula: { $ne: null } });
    const graphFault = formulaGraphFault(
      new Map([
        [id, formula],
        ...others.flatMap((other) => (other.formula ? [[other.id, other.formula] as const] : [])),
      ]),
    );
    if (graphFault) throw invalid('formula', graphFault);
  }

  /** The foreign key would refuse too, but it cannot name the formulas. */
  async refuseIfOperand({ id: operandId, logframeId }: Indicator): Promise<void> {
    const links = await this.em.find(
      FormulaOperand,
      { logframeId, operandId },
      { disableIdentityMap: true, limit: 10 },
    );
    if (links.length === 0) return;
    const users = await this.em.find(Indicator, {
      logframeId,
      id: { $in: links.map(({ indicatorId }) => indicatorId) },
    });
    throw new Problem(
      'conflict',
      `It is in the formula of ${quoteAll(users.map(({ name }) => shorten(name, 100)))}. Change that first.`,
    );
  }

  /** The indicator, and every one whose actuals rest on it. */
  async withDependants({ id, logframeId }: Indicator): Promise<string[]> {
    const links = await this.em.find(FormulaOperand, { logframeId }, { disableIdentityMap: true });
    const found = new Set([id]);
    for (const reached of found) for (const link of links) if (link.operandId === reached) found.add(link.indicatorId);
    return [...found];
  }

  /** Its targets must add up over time as its actuals do, so by default it follows its operands. A rate is a level. */
  async defaultAccumulation(
    logframeId: string,
    { measure, formula }: CreateIndicatorDto,
  ): Promise<Accumulation | undefined> {
    if (!formula || measure !== 'number') return undefined;
    const operands = await this.em.find(Indicator, { logframeId, id: { $in: formula.indicatorIds } });
    const [first, ...others] = new Set(operands.map(({ accumulation }) => accumulation));
    const givesRate = formula.operation === 'ratio' || operands.some((operand) => isRate(operand.measure));
    return givesRate || others.length > 0 ? 'latest' : first;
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
