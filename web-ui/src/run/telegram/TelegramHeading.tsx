import { CloseButton } from '@mantine/core';
import type { Telegram } from '../../api/types';
import { Copy } from '../../shared/Copy';
import { Time } from '../../shared/Time';
import { useUrlState } from '../../shared/useUrlState';
import { nothingSelected } from '../selection';
import { octetsOf } from './fields';
import classes from './Inspector.module.css';

export function TelegramHeading({ telegram }: { telegram: Telegram }) {
  const [, change] = useUrlState();
  const { number, direction, port, source, destination } = telegram;
  return (
    <header className={classes.heading}>
      <h2>Telegram {number}</h2>
      <span className={classes.route}>
        {direction} on {port}
        {source && ` · ${source} → ${destination}`} · <Time at={telegram.at} precise />
      </span>
      <Copy label="Copy hex" text={octetsOf(telegram.octets).join(' ')} />
      <CloseButton size="sm" aria-label="Close the telegram" onClick={() => change(nothingSelected)} />
    </header>
  );
}
