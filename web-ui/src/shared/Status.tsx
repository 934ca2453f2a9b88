import type { Icon } from '@primer/octicons-react';
import classes from './Status.module.css';
import type { Tone } from './tone';

export interface Look {
  icon: Icon;
  word: string;
  tone: Tone;
  /** Shown on hover. */
  meaning?: string;
}

/** A state as icon, word and colour, so that none of the three has to carry it alone. */
export function Status({ icon: Mark, word, tone, meaning, pill = false }: Look & { pill?: boolean }) {
  return (
    <span className={pill ? classes.pill : classes.status} data-tone={tone} title={meaning}>
      <Mark size={pill ? 12 : 14} />
      {word}
    </span>
  );
}
