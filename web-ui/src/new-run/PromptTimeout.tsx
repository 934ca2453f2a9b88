import { NativeSelect } from '@mantine/core';
import { Panel } from '../shared/Panel';
import { formatSeconds } from '../shared/timeFormat';

const SECONDS = [60, 300, 600, 1800, 3600, 4 * 3600, 24 * 3600].map(String);

export function PromptTimeout({ value, onChange }: { value: string; onChange: (seconds: string) => void }) {
  // A repeated run may bring a time that a script chose.
  const times = [...new Set([...SECONDS, value])].filter((seconds) => Number(seconds) > 0);
  return (
    <Panel title="Prompts">
      <NativeSelect
        size="xs"
        label="Time for an answer to a prompt"
        description="Some cases ask a person at the rig. Without an answer such a case is not run, and the run goes on."
        data={[
          { value: '', label: 'The server’s usual time' },
          { value: '0', label: 'None: nobody is at the rig' },
          ...times.map((seconds) => ({ value: seconds, label: formatSeconds(Number(seconds)) })),
        ]}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value)}
      />
    </Panel>
  );
}
