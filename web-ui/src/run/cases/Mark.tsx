import type { Look } from '../../shared/Status';
import classes from './CaseTree.module.css';

/** The icon alone, for rows that have no room for the word. */
export function Mark({ icon: Icon, word, tone }: Look) {
  return (
    <span className={classes.mark} data-tone={tone} title={word}>
      <Icon size={14} aria-label={word} />
    </span>
  );
}
