import { Button } from '@mantine/core';
import { Link } from 'react-router';
import { useRefusedMessages } from './queries';

export function RefusedLink() {
  const total = useRefusedMessages(1).data?.total;
  return (
    <Button component={Link} to="/rigs/refused-messages" size="xs" variant="default">
      Refused messages{total ? ` (${total.toLocaleString('en')})` : ''}
    </Button>
  );
}
