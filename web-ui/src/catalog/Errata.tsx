import type { Erratum } from '../api/types';
import classes from './Errata.module.css';

export function Errata({ errata }: { errata: Erratum[] }) {
  return errata.map((erratum) => (
    <div key={erratum.id} className={classes.erratum} role="note">
      <div>
        <b>Erratum</b> <code>{erratum.id}</code>
      </div>
      <div>
        <span>Printed:</span> {erratum.printed}
      </div>
      <div>
        <span>Read as:</span> {erratum.reading}
      </div>
    </div>
  ));
}
