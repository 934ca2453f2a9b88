import type { ReactNode } from 'react';
import classes from './Columns.module.css';

/** A wide and a narrow column, or two even ones, which stack on a tablet. */
export function Columns({
  children,
  side,
  even = false,
}: {
  children: ReactNode;
  side: ReactNode;
  even?: boolean;
}) {
  return (
    <div className={classes.columns} data-even={even}>
      <div className={classes.column}>{children}</div>
      <div className={classes.column}>{side}</div>
    </div>
  );
}
