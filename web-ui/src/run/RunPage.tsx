import { useParams, useSearchParams } from 'react-router';
import type { Run } from '../api/types';
import { OpenPrompts } from '../prompts/OpenPrompts';
import { useRun } from '../runs/queries';
import { Loaded } from '../shared/Loaded';
import { Loading } from '../shared/Loading';
import { RunHeader } from './header/RunHeader';
import { useRunStream } from './live/useRunStream';
import { RunRecord } from './RunRecord';
import classes from './RunPage.module.css';
import { Workbench } from './Workbench';

export function RunPage() {
  const { id = '' } = useParams();
  const stored = useRun(id);
  // Once the run is on the page, the stream keeps it fresh and reports its own troubles.
  if (stored.data) return <LiveRun stored={stored.data} />;
  return (
    <Loaded query={stored} what="the run">
      {() => null}
    </Loaded>
  );
}

function LiveRun({ stored }: { stored: Run }) {
  const [params] = useSearchParams();
  const live = useRunStream(stored.id);
  // A refused handshake does not tell a page why. A request does, and so notices an ended session.
  useRun(stored.id, { poll: live.connection === 'lost' });
  const run = live.run ?? stored;
  const showsRecord = params.get('view') === 'record';
  return (
    <div className={classes.page}>
      <title>{`Run ${run.number} on ${run.rig} · Busproof`}</title>
      <RunHeader run={run} connection={live.connection} showsRecord={showsRecord} />
      <OpenPrompts run={run} cases={live.cases ?? []} />
      <div className={classes.body}>
        {showsRecord && <RunRecord run={run} />}
        {!showsRecord &&
          (live.cases ? (
            <Workbench run={run} cases={live.cases} live={live} />
          ) : (
            <Loading what="the cases" />
          ))}
      </div>
    </div>
  );
}
