import { Text } from '@mantine/core';
import { Link, Navigate, useSearchParams } from 'react-router';
import { Loading } from '../shared/Loading';
import { Notice } from '../shared/Notice';
import { Door } from './Door';
import { useReturnFromProvider } from './provider';

export function ProviderReturnPage() {
  const [answer] = useSearchParams();
  const { data: next, error } = useReturnFromProvider(answer);
  if (next) return <Navigate to={next} replace />;
  return (
    <Door title="Sign in to Busproof">
      {error ? (
        <>
          <Notice tone="bad">{error.message}</Notice>
          <Text size="sm" ta="center">
            <Link to="/sign-in">Go back to the sign-in page</Link>
          </Text>
        </>
      ) : (
        <Loading what="your session" />
      )}
    </Door>
  );
}
