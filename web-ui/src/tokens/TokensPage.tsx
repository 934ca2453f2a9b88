import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { NewToken } from './NewToken';
import { useTokens } from './queries';
import { TokenRow } from './TokenRow';

export function TokensPage() {
  const query = useTokens();
  const lead = (
    <>
      A token lets a script act as you. <code>busproof submit</code> reads it from <code>BUSPROOF_TOKEN</code>
      .
    </>
  );
  return (
    <Page title="API tokens" lead={lead}>
      <NewToken />
      <Panel title="Your tokens" flush>
        <Loaded query={query} what="the tokens">
          {(tokens) =>
            tokens.length === 0 ? (
              <Empty>You have no tokens.</Empty>
            ) : (
              <Rows columns={['Name', 'Created', 'Last used', 'Expires', 'Action']}>
                {tokens.map((token) => (
                  <TokenRow key={token.id} token={token} now={query.dataUpdatedAt} />
                ))}
              </Rows>
            )
          }
        </Loaded>
      </Panel>
    </Page>
  );
}
