import { Dim } from '../shared/Dim';
import { Panel } from '../shared/Panel';
import { Time } from '../shared/Time';
import classes from './Campaign.module.css';
import { deedOf } from './deeds';
import type { Campaign } from './queries';

export function HistoryPanel({ history }: { history: Campaign['history'] }) {
  return (
    <Panel title="History">
      <ol className={classes.entries}>
        {history.toReversed().map((event) => (
          <li key={event.number}>
            <b>{deedOf(event)}</b> by {event.signoff.by.user}
            <div className={classes.lines}>{event.signoff.note}</div>
            <Dim>
              <Time at={event.signoff.at} />
            </Dim>
          </li>
        ))}
      </ol>
    </Panel>
  );
}
