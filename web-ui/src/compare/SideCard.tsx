import { Link } from 'react-router';
import type { Schemas } from '../api/types';
import { runStateLooks } from '../runs/runStates';
import { Fact, Facts } from '../shared/Facts';
import { Panel } from '../shared/Panel';
import { Simulated } from '../shared/Simulated';
import { Status } from '../shared/Status';
import { Time } from '../shared/Time';
import { withChanges } from '../shared/useUrlState';
import { count } from '../shared/words';

export function SideCard({ name, side: { last, runs } }: { name: string; side: Schemas['ComparedSide'] }) {
  const all = withChanges(new URLSearchParams(), {
    device: last.device?.id,
    firmware: last.firmware,
    simulated: String(last.simulated),
    // Only runs that are over count, and only they have a day on which they ended.
    from: '2000-01-01',
  });
  return (
    <Panel title={name} aside={last.simulated && <Simulated />}>
      <Facts>
        <Fact name="Runs">{runs > 1 && <Link to={`/runs${all}`}>{count(runs, 'run')}</Link>}</Fact>
        <Fact name={runs > 1 ? 'Last run' : 'Run'}>
          <Link to={`/runs/${last.id}`}>
            Run {last.number} on {last.rig}
          </Link>{' '}
          in {last.lab} {last.state !== 'finished' && <Status {...runStateLooks[last.state]} pill />}
        </Fact>
        <Fact name="Queued">
          <Time at={last.queuedAt} />
        </Fact>
        <Fact name="Device">
          {last.device && (
            <>
              <Link to={`/devices/${last.device.id}`}>{last.device.name}</Link>, firmware {last.firmware}
            </>
          )}
        </Fact>
      </Facts>
    </Panel>
  );
}
