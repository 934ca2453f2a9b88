import classes from './Air.module.css';
import { describeMark, type Mark, releaseOf } from './marks';
import { placeIn, shows, type View } from './view';

interface Props {
  channel: string;
  marks: Mark[];
  view: View;
  chosen: Mark | undefined;
  onChoose: (telegram: number) => void;
}

/** Slots that are narrower than this share of the view are drawn as one. */
const NARROWEST_SLOT = 1 / 150;

function labelOf({ air, repeats }: Mark): string {
  if (air.kind === 'fast-ack') return 'A';
  if (air.frameNumber === null) return '';
  return `${repeats ? 'R ' : ''}${air.kind === 'ackrep' ? 'ACKREP ' : ''}${air.frameNumber}`;
}

function Slots({ request, view }: { request: Mark; view: View }) {
  const length = request.air.slotMicros / 1000;
  if (length / view.span < NARROWEST_SLOT) {
    return (
      <span className={classes.slot} style={placeIn(view, request.end, releaseOf(request))} aria-hidden />
    );
  }
  return Array.from({ length: request.air.acksWanted }, (_, slot) => {
    const start = request.end + slot * length;
    return (
      shows(view, start, start + length) && (
        <span
          key={slot}
          className={classes.slot}
          data-tester={request.air.byTester || undefined}
          style={placeIn(view, start, start + length)}
          aria-hidden
        >
          <span className={classes.label}>{slot}</span>
        </span>
      )
    );
  });
}

/** One channel: the tester's emissions above, and all others below. */
export function Lane({ channel, marks, view, chosen, onChoose }: Props) {
  const drawn = marks.filter(
    (mark) => mark.air.channel === channel && (mark === chosen || shows(view, mark.start, releaseOf(mark))),
  );
  return (
    <div className={classes.lane} role="group" aria-label={channel}>
      <span className={classes.name} aria-hidden>
        {channel}
      </span>
      <div className={classes.track}>
        {drawn
          .filter((mark) => releaseOf(mark) > mark.end)
          .map((request) => (
            <Slots key={request.number} request={request} view={view} />
          ))}
        {drawn.map((mark) => (
          // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- the list has the focus and the keys
          <div
            key={mark.number}
            id={`mark-${mark.number}`}
            className={classes.mark}
            style={placeIn(view, mark.start, mark.end)}
            role="option"
            aria-selected={mark === chosen}
            aria-label={describeMark(mark)}
            title={describeMark(mark)}
            data-tester={mark.air.byTester || undefined}
            data-queued={mark.queued || undefined}
            data-repeat={mark.repeats !== undefined || undefined}
            data-kind={mark.air.kind}
            onClick={() => onChoose(mark.number)}
          >
            <span className={classes.label}>{labelOf(mark)}</span>
          </div>
        ))}
      </div>
    </div>
  );
}
