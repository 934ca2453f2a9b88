import type { ListedTelegram } from '../../api/types';
import { positionIn, type Trace } from '../live/Trace';

/** The telegrams of a trace that match. It looks at each telegram once, however often the trace grows. */
export class FilteredTrace {
  private readonly found: ListedTelegram[] = [];
  private scanned = 0;

  constructor(
    private readonly trace: Trace,
    private readonly matches: (telegram: ListedTelegram) => boolean,
  ) {}

  get rows(): readonly ListedTelegram[] {
    return this.found;
  }

  get isComplete(): boolean {
    return this.scanned === this.trace.telegrams.length;
  }

  /** Looks at up to `limit` telegrams that it has not seen yet. */
  scan(limit: number): void {
    const { telegrams } = this.trace;
    const end = Math.min(telegrams.length, this.scanned + limit);
    for (; this.scanned < end; this.scanned++) {
      const telegram = telegrams[this.scanned];
      if (telegram && this.matches(telegram)) this.found.push(telegram);
    }
  }

  /** The row of a telegram, or -1. */
  rowOf(number: number): number {
    return positionIn(this.found, number, (telegram) => telegram.number);
  }
}
