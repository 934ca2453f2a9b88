import { AlertIcon, InfoIcon } from '@primer/octicons-react';
import type { ReactNode } from 'react';
import classes from './Notice.module.css';
import type { Tone } from './tone';

export function Notice({ tone, action, children }: { tone: Tone; action?: ReactNode; children: ReactNode }) {
  const calm = tone === 'active' || tone === 'quiet' || tone === 'good';
  return (
    <div className={classes.notice} data-tone={tone} role={calm ? 'status' : 'alert'}>
      {calm ? <InfoIcon /> : <AlertIcon />}
      <div className={classes.text}>{children}</div>
      {action}
    </div>
  );
}
