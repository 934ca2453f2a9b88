import { lazy, Suspense } from 'react';
import { Status } from '../shared/Status';
import { lookOfReading } from './looks';
import classes from './Measuring.module.css';
import type { Reading } from './types';

const ReadingPlot = lazy(() => import('./ReadingPlot').then((loaded) => ({ default: loaded.ReadingPlot })));

/** How a reading stands to its limits, as a plot and in a word. */
export function Standing({ reading }: { reading: Reading | undefined }) {
  return (
    <div className={classes.standing}>
      <div className={classes.plot}>
        <Suspense>{reading?.value != null && <ReadingPlot reading={reading} />}</Suspense>
      </div>
      <div>{reading && <Status {...lookOfReading(reading)} />}</div>
    </div>
  );
}
