import { Box, Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { ApiError } from '../api/ApiError';
import { Loading } from './Loading';
import { Notice } from './Notice';

interface Props<T> {
  query: { data: T | undefined; error: Error | null; refetch: () => unknown };
  what: string;
  children: (data: T) => ReactNode;
}

/** Shows a query's data, or why there is none. Data whose refresh failed stays, under a warning. */
export function Loaded<T>({ query: { data, error, refetch }, what, children }: Props<T>) {
  const retry =
    error instanceof ApiError && error.status === 404 ? (
      <Link to="/">Go to the overview</Link>
    ) : (
      <Button size="compact-xs" variant="default" onClick={() => refetch()}>
        Try again
      </Button>
    );
  return (
    <>
      {error && (
        <Box p="xs">
          <Notice tone={data === undefined ? 'bad' : 'open'} action={retry}>
            Could not {data === undefined ? 'load' : 'refresh'} {what}. {error.message}
          </Notice>
        </Box>
      )}
      {data !== undefined ? children(data) : !error && <Loading what={what} />}
    </>
  );
}
