import { Entity } from '@mikro-orm/decorators/legacy';
import { References } from '../../../../platform/database/columns.js';
import { Incidental } from '../../../../platform/database/dependents.js';
import { Row } from '../../../../platform/database/stored.entity.js';
import { NotAudited } from '../../../identity/audit/audit-rules.js';
import { Logframe } from '../../logframes/logframe.entity.js';
import { Indicator } from '../indicator.entity.js';

/** Repeats an indicator's `formula` as foreign keys, so that an operand is in the same logframe and cannot vanish. */
@Entity({ tableName: 'formula_operands' })
@NotAudited()
@Incidental()
export class FormulaOperand extends Row {
  @References(() => Logframe)
  logframeId!: string;

  @References(() => Indicator)
  indicatorId!: string;

  @References(() => Indicator, {
    onDelete: { refuse: 'A formula uses an indicator that this would delete. Change that formula first.' },
  })
  operandId!: string;
}
