import { Splitter } from '@mantine/core';
import { useMemo } from 'react';
import { useSearchParams } from 'react-router';
import type { Run, RunCase } from '../api/types';
import { JudgedReadings } from '../measuring/JudgedReadings';
import { CaseCard } from './cases/CaseCard';
import { CaseTree } from './cases/CaseTree';
import { Problems } from './cases/Problems';
import type { LiveState } from './live/RunStream';
import classes from './RunPage.module.css';
import { checksByTelegram, readSelection } from './selection';
import { Inspector } from './telegram/Inspector';
import { TracePane } from './trace/TracePane';

const TABLET_WIDTH = 1100;
const divider = { withHandle: false, lineSize: 1, handleColor: 'var(--border)' };

export function Workbench({ run, cases, live }: { run: Run; cases: RunCase[]; live: LiveState }) {
  const [params] = useSearchParams();
  const selection = readSelection(params, cases, live.trace);
  const checks = useMemo(() => checksByTelegram(cases), [cases]);
  const { runCase, telegram } = selection;
  const casesWidth = innerWidth < TABLET_WIDTH ? 40 : 33;
  // An RF trace shares its pane with the timeline.
  const traceHeight = cases.some((each) => each.case.startsWith('rf/')) ? 66 : 53;
  return (
    <Splitter h="100%" {...divider} getHandleProps={() => ({ 'aria-label': 'Width of the cases' })}>
      <Splitter.Pane defaultSize={casesWidth} min={20} className={classes.pane}>
        <CaseTree cases={cases} selection={selection} />
      </Splitter.Pane>
      <Splitter.Pane defaultSize={100 - casesWidth} min={30} className={classes.pane}>
        {runCase && <CaseCard run={run} cases={cases} runCase={runCase} selection={selection} />}
        {runCase?.measured && telegram === undefined ? (
          <section className={classes.body} aria-label="Readings">
            <JudgedReadings measured={runCase.measured} />
          </section>
        ) : (
          <Splitter
            orientation="vertical"
            className={classes.fill}
            {...divider}
            getHandleProps={() => ({ 'aria-label': 'Height of the trace' })}
          >
            <Splitter.Pane defaultSize={traceHeight} min={15} className={classes.pane}>
              <TracePane run={run} cases={cases} live={live} selection={selection} checks={checks} />
            </Splitter.Pane>
            <Splitter.Pane defaultSize={100 - traceHeight} min={15} className={classes.pane}>
              {telegram === undefined ? (
                <Problems cases={cases} />
              ) : (
                <Inspector
                  runId={run.id}
                  number={telegram}
                  field={selection.field}
                  checks={checks.get(telegram) ?? []}
                />
              )}
            </Splitter.Pane>
          </Splitter>
        )}
      </Splitter.Pane>
    </Splitter>
  );
}
