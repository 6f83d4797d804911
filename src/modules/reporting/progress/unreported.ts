import { sql } from 'kysely';

/**
 * Whether an entry `e`, which may name the period `named`, accounts for the period `p` of the indicator `i`. A figure
 * for a longer period does so once it reaches the end of `p`. A level speaks only for the period that ends first.
 */
const ACCOUNTS_FOR_PERIOD = sql`
  case when named.start < p.start or named."end" > p."end"
    then named.start <= p.start and e.date >= p."end" and (e.nil or e.value is not null or e.numerator is not null)
    else e.date <= p."end" and (i.accumulation <> 'latest' or not exists (
      select from periods sooner
      where sooner.logframe_id = p.logframe_id and sooner.indicator_id = p.indicator_id and sooner."end" < p."end"
        and sooner.start <= coalesce(named.start, e.date) and sooner."end" >= coalesce(named."end", e.date)))
  end`;

/** The period `p` of the indicator `i` still waits for someone to report. What awaits review has been reported. */
export const IS_UNREPORTED = sql`not exists (
  select from entries e left join periods named on named.id = e.period_id
  where e.logframe_id = p.logframe_id and e.indicator_id = p.indicator_id and e.date >= p.start
    and e.status <> 'returned' and ${ACCOUNTS_FOR_PERIOD})`;
