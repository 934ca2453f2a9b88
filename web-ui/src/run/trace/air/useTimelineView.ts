import { useState } from 'react';
import { useUrlState } from '../../../shared/useUrlState';
import { numberIn } from '../../selection';
import { type Mark, releaseOf } from './marks';
import { limitSpan, USUAL_SPAN, type View } from './view';

/** The zoom is in the address. The view is centred on its anchor until the user moves it, or the anchor changes. */
export function useTimelineView(marks: Mark[], anchor: Mark) {
  const [params, change] = useUrlState();
  const [moved, setMoved] = useState({ anchor: 0, by: 0 });
  const span = limitSpan(numberIn(params, 'span') ?? Math.max(USUAL_SPAN, anchor.air.slotMicros / 5));
  const first = marks[0]?.start ?? 0;
  const last = Math.max(...marks.map(releaseOf));
  // Of a frame that does not fit, the end matters: its slots and its repeats follow there.
  const home = Math.max((anchor.start + anchor.end) / 2, anchor.end - span / 4);
  const centre = home + (moved.anchor === anchor.number ? moved.by : 0);
  const view: View = { from: centre - span / 2, span };

  function centreOn(time: number) {
    setMoved({ anchor: anchor.number, by: Math.min(last, Math.max(first, time)) - home });
  }

  return {
    view,
    /** By a share of the view's width. */
    pan: (share: number) => centreOn(centre + share * span),
    zoom: (factor: number) => change({ span: limitSpan(span * factor) }),
    fit: () => {
      const whole = limitSpan((last - first) * 1.04);
      const wholeHome = Math.max((anchor.start + anchor.end) / 2, anchor.end - whole / 4);
      setMoved({ anchor: anchor.number, by: (first + last) / 2 - wholeHome });
      change({ span: whole });
    },
  };
}
