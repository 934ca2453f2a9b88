import { Group } from '@mantine/core';
import type { Schemas } from '../api/types';
import { Status } from '../shared/Status';
import classes from '../verdicts/VerdictBar.module.css';
import { standingLooks, standings } from './looks';

/** How the cases that apply stand, as a bar and in words. */
export function Progress({ counts, width }: { counts: Schemas['StandingCounts']; width?: string }) {
  const parts = standings
    .map((standing) => ({
      standing,
      look: standingLooks[standing],
      amount: counts[standingLooks[standing].counter],
    }))
    .filter(({ amount }) => amount > 0);
  return (
    <div>
      <Group gap="0 12px" mb={6}>
        {parts.map(({ standing, look, amount }) => (
          <Status key={standing} {...look} word={`${amount} ${look.word.toLowerCase()}`} />
        ))}
      </Group>
      <div className={classes.bar} style={{ width }} aria-hidden>
        {parts.map(({ standing, look, amount }) => (
          <div
            key={standing}
            data-tone={look.tone}
            style={{ flex: amount, opacity: standing === 'open' ? 0 : 1 }}
          />
        ))}
      </div>
    </div>
  );
}
