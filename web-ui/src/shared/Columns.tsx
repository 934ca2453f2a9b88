import type { ReactNode } from 'react';
import classes from './Columns.module.css';

/** A wide and a narrow column, which stack on a tablet. */
export function Columns({ children, side }: { children: ReactNode; side: ReactNode }) {
  return (
    <div className={classes.columns}>
      <div className={classes.column}>{children}</div>
      <div className={classes.column}>{side}</div>
    </div>
  );
}
