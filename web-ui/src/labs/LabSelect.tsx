import { NativeSelect } from '@mantine/core';
import { Link } from 'react-router';
import { useSession } from '../session/queries';
import { useLabs } from './queries';

/** Asks an admin which lab is meant. Everybody else has only their own, and is not asked. */
export function LabSelect({ value, onChange }: { value: string; onChange: (lab: string) => void }) {
  const own = useSession().data?.lab;
  const labs = useLabs().data;
  if (own) return null;
  return (
    <NativeSelect
      label="Lab"
      description={
        labs?.length === 0 && (
          <>
            There is none yet. <Link to="/manage/labs">Create a lab</Link> first.
          </>
        )
      }
      required
      withAsterisk={false}
      data={[
        { value: '', label: 'Choose a lab' },
        ...(labs ?? []).map((lab) => ({ value: lab.id, label: `${lab.name} (${lab.id})` })),
      ]}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
