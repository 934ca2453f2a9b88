import { Button, Group } from '@mantine/core';
import { DownloadIcon } from '@primer/octicons-react';
import type { Report } from './queries';

interface Props {
  /** Below /api/v1. */
  path: string;
  primary?: boolean;
  children: string;
}

export function Download({ path, primary = false, children }: Props) {
  return (
    <Button
      component="a"
      href={`/api/v1${path}`}
      download
      size="xs"
      variant={primary ? 'filled' : 'default'}
      leftSection={<DownloadIcon />}
    >
      {children}
    </Button>
  );
}

export function ReportDownloads({ report, primary = false }: { report: Report; primary?: boolean }) {
  return (
    <Group gap="xs" wrap="nowrap">
      <Download path={`/reports/${report.id}/pdf`}>PDF</Download>
      <Download path={`/reports/${report.id}/bundle`} primary={primary}>
        Bundle
      </Download>
    </Group>
  );
}
