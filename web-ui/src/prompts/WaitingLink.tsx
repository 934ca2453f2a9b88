import { Button } from '@mantine/core';
import { BellFillIcon, BellIcon } from '@primer/octicons-react';
import { Link } from 'react-router';
import { useWaitingPrompts } from './queries';

/** Tells on every page that a prompt waits. */
export function WaitingLink() {
  const amount = useWaitingPrompts().data?.length ?? 0;
  const label = `Waiting for you: ${amount}`;
  return (
    <Button
      component={Link}
      to="/waiting"
      size="xs"
      px={7}
      aria-label={label}
      title={label}
      {...(amount > 0 ? { color: 'yellow', c: 'black' } : { variant: 'default' })}
    >
      {amount > 0 ? (
        <>
          <BellFillIcon />
          &nbsp;{amount}
        </>
      ) : (
        <BellIcon />
      )}
    </Button>
  );
}
