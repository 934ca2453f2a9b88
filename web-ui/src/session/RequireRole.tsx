import { Link, Outlet } from 'react-router';
import { Empty } from '../shared/Empty';
import { Page } from '../shared/Page';
import { useMay } from './may';

/** Says so at once where the server would refuse each of a page's requests. */
export function RequireRole({ may }: { may: keyof ReturnType<typeof useMay> }) {
  return useMay()[may] ? (
    <Outlet />
  ) : (
    <Page title="Not for your role">
      <Empty>
        Your role does not allow this page. <Link to="/">Go to the overview</Link>.
      </Empty>
    </Page>
  );
}
