import { Button } from '@mantine/core';
import type { RunCase } from '../../api/types';
import { Empty } from '../../shared/Empty';
import { Loading } from '../../shared/Loading';
import { Notice } from '../../shared/Notice';
import { useUrlState } from '../../shared/useUrlState';
import { count } from '../../shared/words';
import type { Trace } from '../live/Trace';
import { airLook } from './air/airLook';
import { Timeline } from './air/Timeline';
import { noTraceFilter, readTraceFilter } from './traceFilter';
import { TraceList } from './TraceList';
import type { TraceLook } from './TraceLook';
import { TraceToolbar } from './TraceToolbar';
import { useFilteredTrace } from './useFilteredTrace';

interface Props {
  trace: Trace;
  loading: boolean;
  look: TraceLook;
  chosen: number | undefined;
  /** Only a run has them. */
  cases?: RunCase[];
  following?: boolean;
  /** Whether more telegrams may be recorded. */
  growing?: boolean;
  whenEmpty: string;
}

/** The list of telegrams with its filters. */
export function TraceView({
  trace,
  loading,
  look,
  chosen,
  cases,
  following = false,
  growing = false,
  whenEmpty,
}: Props) {
  const [params, change] = useUrlState();
  const filter = readTraceFilter(params);
  const filtered = useFilteredTrace(trace, filter);
  const total = trace.telegrams.length;
  const shown = filtered.rows.length;
  const busy = loading || !filtered.isComplete;
  const hidden =
    chosen !== undefined && !busy && shown > 0 && trace.find(chosen) && filtered.rowOf(chosen) < 0;
  const clear = (
    <Button size="compact-xs" variant="default" onClick={() => change(noTraceFilter)}>
      Clear the filter
    </Button>
  );
  const amount = `${shown < total ? `${shown.toLocaleString('en')} of ` : ''}${count(total, 'telegram')}${busy ? '…' : ''}`;

  const choose = (telegram: number) => change({ telegram, field: null, follow: null });

  function whyEmpty() {
    if (busy) return <Loading what="the trace" />;
    return total > 0 ? <Empty>No telegram matches. {clear}</Empty> : <Empty>{whenEmpty}</Empty>;
  }

  return (
    <>
      <TraceToolbar
        filter={filter}
        cases={cases}
        trace={trace}
        amount={amount}
        following={growing ? following : undefined}
      />
      {trace.missing > 0 && (
        <Notice tone="bad">The trace has gaps: the server lacks {count(trace.missing, 'telegram')}.</Notice>
      )}
      {hidden && (
        <Notice tone="quiet" action={clear}>
          The filter hides telegram {chosen}.
        </Notice>
      )}
      {trace.hasEmissions && params.get('timeline') !== 'off' && (
        <Timeline telegrams={trace.telegrams} chosen={chosen} onChoose={choose} />
      )}
      {shown === 0 ? (
        whyEmpty()
      ) : (
        <TraceList
          filtered={filtered}
          look={trace.hasEmissions ? airLook(look, cases !== undefined) : look}
          chosen={chosen}
          following={following}
          onChoose={choose}
          onScrollBack={() => change({ follow: 'off' })}
        />
      )}
    </>
  );
}
