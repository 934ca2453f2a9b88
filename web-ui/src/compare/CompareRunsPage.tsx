import { Link, useSearchParams } from 'react-router';
import { Empty } from '../shared/Empty';
import { Page } from '../shared/Page';
import { ComparisonBody } from './ComparisonBody';
import { SwapButton } from './SwapButton';

export function CompareRunsPage() {
  const [params] = useSearchParams();
  const left = params.get('left');
  const right = params.get('right');
  return (
    <Page title="Compare two runs" actions={left && right && <SwapButton left={left} right={right} />}>
      {left && right ? (
        <ComparisonBody pair={{ left, right }} />
      ) : (
        <Empty>
          Choose two in <Link to="/runs">the list of runs</Link>.
        </Empty>
      )}
    </Page>
  );
}
