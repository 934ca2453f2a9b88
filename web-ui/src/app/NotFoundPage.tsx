import { Link } from 'react-router';
import { Empty } from '../shared/Empty';
import { Page } from '../shared/Page';

export function NotFoundPage() {
  return (
    <Page title="Page not found">
      <Empty>
        Nothing has this address. <Link to="/">Go to the overview</Link>.
      </Empty>
    </Page>
  );
}
