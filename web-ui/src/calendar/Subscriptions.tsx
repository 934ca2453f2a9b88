import { Button, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { CalendarFeed, Rig } from '../api/types';
import { Copy } from '../shared/Copy';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Notice } from '../shared/Notice';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { Time } from '../shared/Time';
import { useCreateFeed, useFeeds, useRevokeFeed } from './queries';

const OWN = 'Your bookings on all rigs';

export function Subscriptions({ rigs }: { rigs: Rig[] }) {
  const [rig, setRig] = useInputState('');
  const create = useCreateFeed();
  const feeds = useFeeds();
  const created = feeds.data?.some(({ id }) => id === create.data?.id) ? create.data : undefined;
  const choices = rigs.map(({ lab, name }) => ({
    value: `${lab}/${name}`,
    label: `All bookings of ${name}`,
  }));
  return (
    <Stack gap="sm">
      <Text size="sm">
        Give the address to your calendar app. Whoever has it can read these bookings and their notes, until
        you revoke it.
      </Text>
      <Group gap="xs">
        <NativeSelect
          data-autofocus
          size="xs"
          aria-label="Bookings"
          data={[{ value: '', label: OWN }, ...choices]}
          value={rig}
          onChange={setRig}
        />
        <Button size="xs" loading={create.isPending} onClick={() => create.mutate(rig || null)}>
          Create address
        </Button>
      </Group>
      {create.error && <Notice tone="bad">{create.error.message}</Notice>}
      {created && (
        <Notice tone="good" action={<Copy label="Copy" text={location.origin + created.path} />}>
          <div>Copy the address now. It is not shown again.</div>
          <code>{location.origin + created.path}</code>
        </Notice>
      )}
      <Panel title="Your subscriptions" flush>
        <Loaded query={feeds} what="the subscriptions">
          {(items) =>
            items.length === 0 ? (
              <Empty>You have none.</Empty>
            ) : (
              <Rows columns={['Shows', 'Created', 'Last read', 'Action']}>
                {items.map((feed) => (
                  <FeedRow key={feed.id} feed={feed} />
                ))}
              </Rows>
            )
          }
        </Loaded>
      </Panel>
    </Stack>
  );
}

function FeedRow({ feed }: { feed: CalendarFeed }) {
  const revoke = useRevokeFeed(feed.id);
  return (
    <tr data-centered>
      <td>{feed.rig ? `${feed.lab}/${feed.rig}` : OWN}</td>
      <td>
        <Time at={feed.createdAt} />
      </td>
      <td>{feed.fetchedAt ? <Time at={feed.fetchedAt} /> : 'Never'}</td>
      <td>
        <Button size="xs" variant="default" loading={revoke.isPending} onClick={() => revoke.mutate()}>
          Revoke
        </Button>
        {revoke.error && <Notice tone="bad">{revoke.error.message}</Notice>}
      </td>
    </tr>
  );
}
