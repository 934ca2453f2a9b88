import { CloseButton } from '@mantine/core';
import type { ListedTelegram } from '../../api/types';
import { Copy } from '../../shared/Copy';
import { Time } from '../../shared/Time';
import { useUrlState } from '../../shared/useUrlState';
import { nothingSelected } from '../selection';
import { octetsOf } from './fields';
import classes from './Inspector.module.css';

export function TelegramHeading({ telegram }: { telegram: ListedTelegram }) {
  const [, change] = useUrlState();
  const { number, at, direction, port, source, destination } = telegram;
  const way = [direction, port && `on ${port}`].filter(Boolean).join(' ');
  const facts = [way, source && `${source} → ${destination}`].filter(Boolean).join(' · ');
  return (
    <header className={classes.heading}>
      <h2>Telegram {number}</h2>
      <span className={classes.route}>
        {facts}
        {facts && at && ' · '}
        {at && <Time at={at} precise />}
      </span>
      <Copy label="Copy hex" text={octetsOf(telegram.octets).join(' ')} />
      <CloseButton size="sm" aria-label="Close the telegram" onClick={() => change(nothingSelected)} />
    </header>
  );
}
