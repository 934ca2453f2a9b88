import type { ReactNode } from 'react';
import classes from './ActionBar.module.css';

/** Keeps a long form's summary and button in view. */
export function ActionBar({ children }: { children: ReactNode }) {
  return <div className={classes.bar}>{children}</div>;
}
