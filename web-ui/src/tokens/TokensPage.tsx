import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { NewToken } from './NewToken';
import { useTokens } from './queries';
import { TokenRow } from './TokenRow';

export function TokensPage() {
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
        <Loaded query={useTokens()} what="the tokens">
          {(tokens) =>
            tokens.length === 0 ? (
              <Empty>You have no tokens.</Empty>
            ) : (
              <Rows columns={['Name', 'Created', 'Action']}>
                {tokens.map((token) => (
                  <TokenRow key={token.id} token={token} />
                ))}
              </Rows>
            )
          }
        </Loaded>
      </Panel>
    </Page>
  );
}
