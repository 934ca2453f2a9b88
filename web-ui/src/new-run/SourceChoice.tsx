import { NativeSelect } from '@mantine/core';
import { useNavigate, useSearchParams } from 'react-router';
import { useSequenceFiles } from '../sequences/queries';
import { withChanges } from '../shared/useUrlState';

/** A run holds either cases of the standard or a lab's own. Without files there is no choice to show. */
export function SourceChoice() {
  const [params] = useSearchParams();
  const navigate = useNavigate();
  const own = params.get('own') ?? '';
  const inUse = useSequenceFiles({ limit: 200 }).data?.items.filter(({ retiredAt }) => !retiredAt) ?? [];
  const labs = [...new Set([...inUse.map(({ lab }) => lab), own])].filter(Boolean);
  if (labs.length === 0) return null;
  return (
    <NativeSelect
      size="xs"
      aria-label="Source of the cases"
      data={[
        { value: '', label: 'Cases of the standard' },
        ...labs.map((lab) => ({ value: lab, label: `Own sequences of ${lab}` })),
      ]}
      value={own}
      onChange={(event) =>
        navigate(
          withChanges(new URLSearchParams(), {
            own: event.currentTarget.value,
            rig: params.get('rig'),
            device: params.get('device'),
          }),
          { replace: true },
        )
      }
    />
  );
}
