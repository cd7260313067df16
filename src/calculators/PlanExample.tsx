import type { ComponentChildren } from 'preact';
import type { Fields } from '../text/field.ts';
import { Example } from '../ui/Example.tsx';
import { Message } from '../ui/results.tsx';
import type { Calculator } from '../ui/use-calculator.ts';
import { Working } from '../ui/Working.tsx';
import { toPlanner } from './links.ts';
import type { PlanAnswer } from './planner/model.ts';
import { planSteps } from './planner/steps.ts';
import { Verdict } from './planner/Verdict.tsx';

interface Props<F extends Fields> {
  of: Calculator<F, PlanAnswer>;
  title: string;
  sentence: ComponentChildren;
  /** Shown above the working. */
  children?: ComponentChildren;
}

/** A worked example with the planner's own working and answer. */
export function PlanExample<F extends Fields>({ children, ...props }: Props<F>) {
  const { answer, write, model } = props.of;
  const outcome = <Verdict of={props.of} solveFor={model.implied?.solveFor ?? 'balance'} />;
  return (
    <Example {...props} outcome={outcome} onward={toPlanner(props.of)}>
      {answer && (
        <>
          <Message>{answer.remark}</Message>
          {children}
          <Working steps={planSteps(answer, write)} />
        </>
      )}
    </Example>
  );
}
