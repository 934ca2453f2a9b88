import classes from './Air.module.css';

export function Legend() {
  return (
    <div className={classes.legend} aria-hidden>
      <span>
        <i className={classes.sample} data-tester /> Tester
      </span>
      <span>
        <i className={classes.sample} data-tester data-queued /> Queued
      </span>
      <span>
        <i className={classes.sample} /> Device
      </span>
      <span>
        <i className={classes.sample} data-repeat /> Repeat
      </span>
      <span>
        <i className={classes.sample} data-kind="fast-ack" /> Fast Ack
      </span>
      <span>
        <i className={classes.sample} data-kind="chips" /> Filling
      </span>
    </div>
  );
}
