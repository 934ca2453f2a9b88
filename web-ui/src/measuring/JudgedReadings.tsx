import { Dim } from '../shared/Dim';
import { Dialogue } from './Dialogue';
import classes from './Measuring.module.css';
import { QuantityName } from './QuantityName';
import { ReadingValue } from './ReadingValue';
import { Standing } from './Standing';
import type { Measured } from './types';

/** The readings of a run's case or of a sheet, with the rule that judged them. */
export function JudgedReadings({ measured }: { measured: Measured }) {
  return (
    <div className={classes.rows}>
      {measured.readings.map((reading) => (
        <div
          key={reading.quantity.id}
          className={classes.row}
          role="group"
          aria-label={reading.quantity.title}
        >
          <QuantityName quantity={reading.quantity} />
          <ReadingValue reading={reading} />
          <Standing reading={reading} />
        </div>
      ))}
      <div className={classes.foot}>
        <Dim>{measured.statement}</Dim>
        {measured.dialogue.length > 0 && <Dialogue dialogue={measured.dialogue} />}
      </div>
    </div>
  );
}
