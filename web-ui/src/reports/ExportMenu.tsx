import { Button, Menu } from '@mantine/core';
import { DownloadIcon, TriangleDownIcon } from '@primer/octicons-react';

const FORMATS = { html: 'HTML, one file', csv: 'CSV', json: 'JSON', junit: 'JUnit XML' };

interface Props {
  /** The path of a run or a campaign, below /api/v1. */
  of: string;
  hasTrace?: boolean;
}

export function ExportMenu({ of, hasTrace = false }: Props) {
  const item = (path: string, label: string) => (
    <Menu.Item key={path} component="a" href={`/api/v1${of}/${path}`} download>
      {label}
    </Menu.Item>
  );
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button
          size="xs"
          variant="default"
          leftSection={<DownloadIcon />}
          rightSection={<TriangleDownIcon />}
        >
          Export
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>Results</Menu.Label>
        {Object.entries(FORMATS).map(([format, label]) => item(`export?format=${format}`, label))}
        {hasTrace && (
          <>
            <Menu.Label>Trace</Menu.Label>
            {item('trace.pcapng', 'pcapng, for Wireshark')}
            {item('trace.xml', 'ETS monitor XML')}
          </>
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
