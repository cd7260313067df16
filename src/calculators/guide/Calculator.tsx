import { ZERO } from '../../interest/decimal.ts';
import { growthByPeriod, type Growth, type Saving } from '../../interest/growth.ts';
import type { Writer } from '../../text/write.ts';
import { Chart } from '../../ui/Chart.tsx';
import { formFields } from '../../ui/fields.tsx';
import { Frame } from '../../ui/Frame.tsx';
import { Message, resultsOf, Stat, Steady } from '../../ui/results.tsx';
import { Table } from '../../ui/Table.tsx';
import { useCalculator } from '../../ui/use-calculator.ts';
import { Working } from '../../ui/Working.tsx';
import { growthSteps } from '../growth-steps.ts';
import { toPlanner } from '../links.ts';
import { timelineOf } from '../timeline.ts';
import { calculator as model } from './models.ts';

function history({ saving, balance, interest }: Growth & { saving: Saving }, write: Writer) {
  const timeline = timelineOf(saving.term, write);
  const points = growthByPeriod(saving, timeline.perYear, write.format.places);
  const start = balance.minus(interest);
  const series = [
    { name: 'Starting amount', tone: 'principal', values: points.map(() => start) },
    { name: 'Interest', tone: 'interest', values: points.map((point) => point.interest) },
  ];
  const sheet = {
    caption: timeline.caption,
    headings: [timeline.heading, 'Opening', 'Interest', 'Closing'],
    length: timeline.length,
    row(index: number) {
      const [opening = ZERO, closing = ZERO] = points.slice(index, index + 2).map((point) => point.balance);
      return [timeline.rowName(index + 1), opening, closing.minus(opening), closing];
    },
    total: ['In all', start, interest, balance],
  };
  return { chart: <Chart title="Growth" shape="areas" series={series} {...timeline.axis} write={write} />, sheet };
}

export function Calculator() {
  const calculator = useCalculator(model);
  const { answer, write } = calculator;
  const { principal, rate, rateType, compounding, term } = formFields(calculator);
  const { money, percent } = resultsOf(calculator);
  const shown = answer && history(answer, write);
  return (
    <Frame
      of={calculator}
      title="Calculator"
      onward={toPlanner(calculator, {}, 'Add deposits or a goal in the planner')}
    >
      <div class="split slim">
        <div class="form">{[principal, term, rate, rateType, compounding]}</div>
        <div class="answer">
          <dl class="stats headline" data-spoken>
            <Stat label="Final balance">{money('balance')}</Stat>
            <Stat label="Interest">{money('interest', 'interest')}</Stat>
            <Stat label="APY">{percent('apy', 'rate')}</Stat>
          </dl>
          <Message problem>{calculator.problem}</Message>
          <Steady>{shown?.chart}</Steady>
        </div>
      </div>
      <Steady>
        {answer && shown && (
          <>
            <Working steps={growthSteps(answer.saving, answer, write)} />
            <details class="numbers">
              <summary>{shown.sheet.caption}</summary>
              <Table sheet={shown.sheet} write={write} />
            </details>
          </>
        )}
      </Steady>
    </Frame>
  );
}
