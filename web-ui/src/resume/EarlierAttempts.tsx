import type { Run } from '../api/types';
import { Dim } from '../shared/Dim';
import { Fact, Facts } from '../shared/Facts';
import { Loaded } from '../shared/Loaded';
import { Panel } from '../shared/Panel';
import { Time } from '../shared/Time';
import { count } from '../shared/words';
import { PastResults } from './PastResults';
import { useAttempts } from './queries';

export function EarlierAttempts({ run }: { run: Run }) {
  return (
    <Loaded query={useAttempts(run.id)} what="the earlier attempts">
      {(attempts) =>
        attempts.map((past) => (
          <Panel key={past.attempt} title={`Attempt ${past.attempt}`}>
            <Facts>
              <Fact name="Agent">
                {[past.agent, past.softwareVersion].filter(Boolean).join(', version ')}
              </Fact>
              <Fact name="Started">{past.startedAt && <Time at={past.startedAt} />}</Fact>
              <Fact name="Interrupted">
                {past.endedAt && <Time at={past.endedAt} />}
                <Dim>{past.reason}</Dim>
              </Fact>
              <Fact name="Last telegram">{past.lastTelegram > 0 && past.lastTelegram}</Fact>
              <Fact name="Resumed">
                <Time at={past.resumedAt} /> by {past.resumedBy}
              </Fact>
              <Fact name="Replaced results">
                <PastResults results={past.replaced} />
              </Fact>
              <Fact name="Came late">
                {past.lateEvents > 0 && (
                  <>
                    {count(past.lateEvents, 'event')}, kept apart from the results in force
                    <PastResults results={past.lateResults} />
                  </>
                )}
              </Fact>
            </Facts>
          </Panel>
        ))
      }
    </Loaded>
  );
}
