import type { ReactNode } from 'react';
import type { ListedTelegram } from '../../api/types';

/** What differs between the trace of a run and one that was uploaded. */
export interface TraceLook {
  /** The columns between the time and the summary. */
  headings: ReactNode;
  cells: (telegram: ListedTelegram) => ReactNode;
  /** Columns in place of the summary. They also show the row's flags. */
  summary?: { headings: ReactNode; cells: (telegram: ListedTelegram, flags: ReactNode) => ReactNode };
  /** Whether it belongs to what is selected beside the trace. */
  isRelated: (telegram: ListedTelegram) => boolean;
  /** What is held against it, in a word or two. */
  objection: (telegram: ListedTelegram) => string | undefined;
}
