import { Group } from '@mantine/core';
import { BeakerIcon, HistoryIcon } from '@primer/octicons-react';
import { conclusionLooks } from '../campaigns/looks';
import { Status } from '../shared/Status';
import type { Report } from './queries';

/** What a report concludes, and whether that counts. */
export function ReportMarks({ report: { conclusion, simulated, replacedBy } }: { report: Report }) {
  const look = conclusionLooks[conclusion];
  return (
    <Group gap={6}>
      <Status {...look} tone={simulated || replacedBy ? 'quiet' : look.tone} />
      {simulated && (
        <Status icon={BeakerIcon} word="Simulated" tone="open" meaning="It certifies nothing." pill />
      )}
      {replacedBy && (
        <Status
          icon={HistoryIcon}
          word="Replaced"
          tone="quiet"
          meaning={`${replacedBy.number} replaces it.`}
          pill
        />
      )}
    </Group>
  );
}
