import { dayOf, partsOf } from '../../interest/calendar.ts';
import type { Decimal } from '../../interest/decimal.ts';
import { keepLedger, type Stretch } from '../../interest/ledger.ts';
import { isTooLarge, MAX_LEDGER_YEARS } from '../../interest/limits.ts';
import { yieldOf } from '../../interest/rate.ts';
import { sumOfBalances, type Statement } from '../../interest/statement.ts';
import { writeDate } from '../../text/dates.ts';
import { plural } from '../../text/write.ts';
import { defineModel, type Problem } from '../../ui/model.ts';
import { CHECKER } from '../addresses.ts';
import { TOO_LARGE } from '../saving-fields.ts';
import { statementFields } from './fields.ts';

function apyEarnedOn(average: Decimal, interest: Decimal, days: number): Decimal | undefined {
  if (!average.isPositive() || !average.plus(interest).isPositive()) return undefined;
  const apy = yieldOf(average, interest, days);
  return isTooLarge(apy.times(100)) ? undefined : apy;
}

function remarksOn({ from, to, moves }: Statement, stretches: Stretch[]): string[] {
  const remarks = [];
  const outside = moves.filter(({ day }) => day < from || day > to).length;
  if (outside) {
    remarks.push(`Left out: ${outside} of the deposits and withdrawals, dated before the first day or after the last.`);
  }
  const overdrawn = stretches.filter(({ balance }) => balance < 0n);
  if (overdrawn[0]) {
    const days = overdrawn.reduce((sum, stretch) => sum + stretch.to - stretch.from + 1, 0);
    remarks.push(
      `The balance is below zero for ${plural(days, 'day')}, first on ${writeDate(overdrawn[0].from)}, and earns nothing then. If that is wrong, check the opening balance and the signs.`,
    );
  }
  return remarks;
}

export const checker = defineModel({
  ...CHECKER,
  fields: statementFields,
  example: {
    opening: '8400',
    from: '2025-05-01',
    to: '2025-05-31',
    rate: '4.1',
    paid: '31.07',
    moves: '2025-05-06:1200,2025-05-19:-850,2025-05-28:300',
  },
  check({ from, to }) {
    const { year, month, date } = partsOf(from);
    const latest = dayOf(year + MAX_LEDGER_YEARS, month, date);
    if (to < from) return { to: `That is before the first day. Enter ${writeDate(from)} or later.` };
    if (to <= latest) return undefined;
    return { to: `That is above the limit of ${MAX_LEDGER_YEARS} years. Enter ${writeDate(latest)} or earlier.` };
  },
  compute({ paid, ...values }, write) {
    const statement: Statement = { ...values, places: write.format.places };
    const ledger = keepLedger(statement);
    if (isTooLarge(ledger.closing) || isTooLarge(ledger.interest)) return TOO_LARGE;
    const days = statement.to - statement.from + 1;
    const averageBalance = sumOfBalances(statement).div(days);
    const apyEarned = apyEarnedOn(averageBalance, paid ?? ledger.interest, days);
    return {
      ...ledger,
      statement,
      paid,
      days,
      averageBalance,
      apyEarned,
      remarks: remarksOn(statement, ledger.stretches),
    };
  },
});

export type Checked = Exclude<ReturnType<typeof checker.compute>, Problem>;
