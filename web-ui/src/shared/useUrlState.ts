import { useCallback } from 'react';
import { useNavigate, useSearchParams } from 'react-router';

export type UrlChanges = Record<string, string | number | null | undefined>;

/** An empty value removes its key, so that a view at its defaults has a clean address. */
export function withChanges(params: URLSearchParams, changes: UrlChanges): string {
  const changed = new URLSearchParams(params);
  for (const [key, value] of Object.entries(changes)) {
    if (value == null || value === '') changed.delete(key);
    else changed.set(key, String(value));
  }
  return `?${changed.toString().replaceAll('%2F', '/').replaceAll('%2C', ',')}`;
}

/** The query string as state. Changes replace the history entry, so Back leaves the view. */
export function useUrlState() {
  const [params] = useSearchParams();
  const navigate = useNavigate();
  const change = useCallback(
    (changes: UrlChanges) => {
      // The address bar is ahead of the last render when two changes follow each other quickly.
      void navigate(withChanges(new URLSearchParams(location.search), changes), { replace: true });
    },
    [navigate],
  );
  return [params, change] as const;
}
