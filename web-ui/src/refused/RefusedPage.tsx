import { Pagination } from '@mantine/core';
import { pageOf } from '../runs/runFilter';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { useUrlState } from '../shared/useUrlState';
import { count } from '../shared/words';
import { PAGE_SIZE, useRefusedMessages } from './queries';
import { RefusedRow } from './RefusedRow';

export function RefusedPage() {
  const [params, change] = useUrlState();
  const messages = useRefusedMessages(pageOf(params));
  return (
    <Page
      title="Refused messages"
      lead="What agents sent that could not be stored. Each is kept as it came, and holds up no other."
    >
      <Panel title={messages.data ? count(messages.data.total, 'message') : 'Messages'} flush>
        <Loaded query={messages} what="the messages">
          {({ items }) =>
            items.length === 0 ? (
              <Empty>No message was refused.</Empty>
            ) : (
              <Rows columns={['Arrived', 'Reason and beginning', 'Download']}>
                {items.map((message) => (
                  <RefusedRow key={message.id} message={message} />
                ))}
              </Rows>
            )
          }
        </Loaded>
      </Panel>
      <Pagination
        size="sm"
        mx="auto"
        hideWithOnePage
        withControls={false}
        total={Math.ceil((messages.data?.total ?? 0) / PAGE_SIZE)}
        value={pageOf(params)}
        onChange={(page) => change({ page: page > 1 ? page : null })}
      />
    </Page>
  );
}
