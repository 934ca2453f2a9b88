import { Button, CloseButton, Group, Title } from '@mantine/core';
import { Link } from 'react-router';
import type { Run, RunCase } from '../../api/types';
import { Errata } from '../../catalog/Errata';
import { errataCount } from '../../catalog/ErrataMark';
import { PromptRecord } from '../../prompts/PromptRecord';
import { Notice } from '../../shared/Notice';
import { Status } from '../../shared/Status';
import { useUrlState } from '../../shared/useUrlState';
import { isProblem } from '../../verdicts/verdicts';
import { nothingSelected, type Selection } from '../selection';
import { useSelectionLinks } from '../useSelectionLinks';
import classes from './CaseCard.module.css';
import { CaseLink } from './CaseLink';
import { CheckDetail } from './CheckDetail';
import { lookOfCase } from './looks';

interface Props {
  run: Run;
  cases: RunCase[];
  runCase: RunCase;
  selection: Selection;
}

/** The verdict of the selected case, and why. */
export function CaseCard({ run, cases, runCase, selection: { step, check, decisive } }: Props) {
  const [, change] = useUrlState();
  const linkTo = useSelectionLinks();
  const look = lookOfCase(runCase);
  const problems = cases.filter((each) => each !== runCase && isProblem(each.verdict));
  const next = problems.find(({ position }) => position > runCase.position) ?? problems[0];
  // The reason of a fail only puts its finding into words.
  const reasonIsShown = decisive && runCase.verdict === 'fail';
  return (
    <section className={classes.card} data-tone={look.tone} aria-label="Selected case">
      <Group gap="xs" wrap="nowrap" align="flex-start">
        <Group gap="0 10px" flex={1}>
          <Status {...look} />
          <Title order={2} fz="md">
            {runCase.title}
          </Title>
          <CaseLink run={run} runCase={runCase} />
        </Group>
        {next && (
          <Button
            component={Link}
            to={linkTo({ runCase: next })}
            size="compact-xs"
            variant="default"
            flex="none"
          >
            Next problem
          </Button>
        )}
        <CloseButton size="sm" aria-label="Close the case" onClick={() => change(nothingSelected)} />
      </Group>
      {runCase.reason && !reasonIsShown && <div className={classes.reason}>{runCase.reason}</div>}
      {check && <CheckDetail step={step} check={check} />}
      {!check && step?.problem && step.problem !== runCase.reason && (
        <div>
          Step {step.number}: {step.problem}
        </div>
      )}
      {runCase.attention && (
        <Notice tone="bad">The clean-up could not restore the rig. {runCase.attention}</Notice>
      )}
      {runCase.measurements.length > 0 && (
        <Group gap="0 16px">
          {runCase.measurements.map(({ name, value, unit }) => (
            <span key={`${name} ${value}`}>
              {name}:{' '}
              <code>
                {value} {unit}
              </code>
            </span>
          ))}
        </Group>
      )}
      {runCase.prompts.map((prompt) => (
        <PromptRecord key={prompt.id} prompt={prompt} attempt={run.attempt} />
      ))}
      {runCase.errata.length > 0 && (
        <details className={classes.errata}>
          <summary>This case rests on {errataCount(runCase.errata)}</summary>
          <Errata errata={runCase.errata} />
        </details>
      )}
    </section>
  );
}
