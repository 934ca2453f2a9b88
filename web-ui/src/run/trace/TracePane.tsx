import { useSearchParams } from 'react-router';
import type { Check, Run, RunCase } from '../../api/types';
import { isActive } from '../../runs/runStates';
import type { LiveState } from '../live/RunStream';
import { type Selection, wantsToFollow } from '../selection';
import { hasTwoLines } from './lines/lineFrames';
import { twoLinesLook } from './lines/twoLinesLook';
import { runLook } from './runLook';
import { TraceView } from './TraceView';

interface Props {
  run: Run;
  cases: RunCase[];
  live: LiveState;
  selection: Selection;
  checks: Map<number, Check[]>;
}

/** The trace of a run. */
export function TracePane({ run, cases, live, selection, checks }: Props) {
  const [params] = useSearchParams();
  const look = runLook(selection, checks);
  return (
    <TraceView
      trace={live.trace}
      loading={live.connection === 'loading'}
      look={hasTwoLines(live.trace) ? twoLinesLook(look, live.trace) : look}
      chosen={selection.telegram}
      cases={cases}
      following={live.watched && wantsToFollow(params)}
      growing={isActive(run)}
      whenEmpty={
        isActive(run)
          ? 'Telegrams appear here as they cross the rig’s ports.'
          : run.thinned
            ? 'Retention has deleted this run’s telegrams.'
            : 'This run recorded no telegram.'
      }
    />
  );
}
