import type { Check } from '../api/types';
import classes from './Comparison.module.css';

export function Comparison({ check }: { check: Check }) {
  return (
    <span className={classes.comparison}>
      <span>
        expected <code data-tone="quiet">{check.expected}</code>
      </span>{' '}
      <span>
        received <code data-tone={check.passed ? 'good' : 'bad'}>{check.received}</code>
      </span>
    </span>
  );
}
