import { Group, Stack } from '@mantine/core';
import { useMemo } from 'react';
import type { Schemas, Verdict } from '../api/types';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { Status } from '../shared/Status';
import { useViewChoice } from '../shared/useViewChoice';
import { count } from '../shared/words';
import { isProblem, verdictLooks, verdicts } from '../verdicts/verdicts';
import { useVerdictHistory, type Selection } from './queries';
import { RunsLink } from './RunsLink';
import { SpanChart } from './SpanChart';
import { nameOfSpan, tickOf } from './spans';

type History = Schemas['VerdictHistory'];

const views = { all: 'All verdicts', problems: 'Problems only', table: 'Table' };

export function VerdictsPanel({ selection }: { selection: Selection }) {
  const query = useVerdictHistory(selection);
  const [view, choice] = useViewChoice('verdicts', 'View of the verdicts', views);
  return (
    <Panel title={`Verdicts by ${query.data?.interval ?? 'day'}`} aside={choice} flush={view === 'table'}>
      <Loaded query={query} what="the verdicts">
        {(history) =>
          view === 'table' ? (
            <Table history={history} />
          ) : (
            <Chart history={history} onlyProblems={view === 'problems'} />
          )
        }
      </Loaded>
    </Panel>
  );
}

function figureOf(span: Schemas['VerdictSpan'], verdict: Verdict) {
  return span.verdicts.find((figure) => figure.verdict === verdict);
}

/** The two verdicts that say nothing of the device share a tone, and need telling apart here. */
function colourOf(verdict: Verdict): string {
  const tone = `var(--${verdictLooks[verdict].tone})`;
  return verdict === 'not-applicable' ? `color-mix(in srgb, ${tone} 45%, transparent)` : tone;
}

function Chart({ history, onlyProblems }: { history: History; onlyProblems: boolean }) {
  const bars = useMemo(() => {
    const shown = verdicts.filter(
      (verdict) => figureOf(history.total, verdict) && (!onlyProblems || isProblem(verdict)),
    );
    return {
      stacked: true,
      format: (value: number) => value.toLocaleString('en'),
      series: shown.map((verdict) => ({ name: verdict, color: colourOf(verdict) })),
      spans: history.items.map((span) => ({
        tick: tickOf(span, history.interval),
        bars: span.verdicts
          .filter(({ verdict }) => shown.includes(verdict))
          .map(({ verdict, results, runs }) => ({
            series: verdict,
            value: results,
            label: `${nameOfSpan(span)}: ${results.toLocaleString('en')} ${verdictLooks[verdict].word.toLowerCase()} in ${count(runs.count, 'run')}`,
            runs,
          })),
      })),
    };
  }, [history, onlyProblems]);
  return (
    <Stack gap="xs">
      <Group gap="4px 20px">
        {verdicts.map((verdict) => {
          const figure = figureOf(history.total, verdict);
          const look = verdictLooks[verdict];
          return (
            figure && (
              <RunsLink key={verdict} runs={figure.runs}>
                <Status
                  {...look}
                  word={`${figure.results.toLocaleString('en')} ${look.word.toLowerCase()}`}
                />{' '}
                in {count(figure.runs.count, 'run')}
              </RunsLink>
            )
          );
        })}
      </Group>
      {bars.series.length > 0 ? (
        <SpanChart name="Verdicts over time" bars={bars} />
      ) : (
        <Empty>No case failed, erred or stayed inconclusive.</Empty>
      )}
    </Stack>
  );
}

function Table({ history }: { history: History }) {
  return (
    <Rows columns={['Ended', 'Runs', ...verdicts.map((verdict) => verdictLooks[verdict].word)]}>
      {history.items
        .filter(({ runs }) => runs.count > 0)
        .toReversed()
        .map((span) => (
          <tr key={span.from}>
            <td>{nameOfSpan(span)}</td>
            <td>
              <RunsLink runs={span.runs} />
            </td>
            {verdicts.map((verdict) => {
              const figure = figureOf(span, verdict);
              return (
                <td key={verdict}>
                  {figure && (
                    <RunsLink runs={figure.runs}>
                      <Status {...verdictLooks[verdict]} word={figure.results.toLocaleString('en')} />
                    </RunsLink>
                  )}
                </td>
              );
            })}
          </tr>
        ))}
    </Rows>
  );
}
