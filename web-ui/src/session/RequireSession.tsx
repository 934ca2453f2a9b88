import { Navigate, Outlet, useLocation } from 'react-router';
import { Loaded } from '../shared/Loaded';
import { useSession } from './queries';

export function RequireSession() {
  const { pathname, search } = useLocation();
  return (
    <Loaded query={useSession()} what="Busproof">
      {(session) => (session ? <Outlet /> : <Navigate to="/sign-in" state={pathname + search} replace />)}
    </Loaded>
  );
}
