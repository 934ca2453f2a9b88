import { Button } from '@mantine/core';
import type { Check, Run, RunCase } from '../../api/types';
import { isActive } from '../../runs/runStates';
import { Empty } from '../../shared/Empty';
import { Loading } from '../../shared/Loading';
import { Notice } from '../../shared/Notice';
import { useUrlState } from '../../shared/useUrlState';
import { count } from '../../shared/words';
import type { LiveState } from '../live/RunStream';
import { type Selection, wantsToFollow } from '../selection';
import { noTraceFilter, readTraceFilter } from './traceFilter';
import { TraceList } from './TraceList';
import { TraceToolbar } from './TraceToolbar';
import { useFilteredTrace } from './useFilteredTrace';

interface Props {
  run: Run;
  cases: RunCase[];
  live: LiveState;
  selection: Selection;
  checks: Map<number, Check[]>;
}

export function TracePane({ run, cases, live, selection, checks }: Props) {
  const [params, change] = useUrlState();
  const { trace } = live;
  const filter = readTraceFilter(params);
  const filtered = useFilteredTrace(trace, filter);
  const total = trace.telegrams.length;
  const shown = filtered.rows.length;
  const busy = live.connection === 'loading' || !filtered.isComplete;
  const following = live.watched && wantsToFollow(params);
  const chosen = selection.telegram;
  const hidden =
    chosen !== undefined && !busy && shown > 0 && trace.find(chosen) && filtered.rowOf(chosen) < 0;
  const clear = (
    <Button size="compact-xs" variant="default" onClick={() => change(noTraceFilter)}>
      Clear the filter
    </Button>
  );
  const amount = `${shown < total ? `${shown.toLocaleString('en')} of ` : ''}${count(total, 'telegram')}${busy ? '…' : ''}`;

  function whyEmpty() {
    if (busy) return <Loading what="the trace" />;
    if (total > 0) return <Empty>No telegram matches. {clear}</Empty>;
    return (
      <Empty>
        {isActive(run)
          ? 'Telegrams appear here as they cross the rig’s ports.'
          : 'This run recorded no telegram.'}
      </Empty>
    );
  }

  return (
    <>
      <TraceToolbar
        filter={filter}
        cases={cases}
        ports={trace.ports}
        amount={amount}
        following={isActive(run) ? following : undefined}
      />
      {trace.missing > 0 && (
        <Notice tone="bad">The trace has gaps: the server lacks {count(trace.missing, 'telegram')}.</Notice>
      )}
      {hidden && (
        <Notice tone="quiet" action={clear}>
          The filter hides telegram {chosen}.
        </Notice>
      )}
      {shown === 0 ? (
        whyEmpty()
      ) : (
        <TraceList
          filtered={filtered}
          selection={selection}
          checks={checks}
          following={following}
          onChoose={(telegram) => change({ telegram, field: null, follow: null })}
          onScrollBack={() => change({ follow: 'off' })}
        />
      )}
    </>
  );
}
