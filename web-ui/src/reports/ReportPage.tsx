import { Code, Group, List, Stack, Text } from '@mantine/core';
import { Link, useParams } from 'react-router';
import { Columns } from '../shared/Columns';
import { Copy } from '../shared/Copy';
import { Fact, Facts } from '../shared/Facts';
import { Loaded } from '../shared/Loaded';
import { Notice } from '../shared/Notice';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { Time } from '../shared/Time';
import { BundleFiles } from './BundleFiles';
import { Download, ReportDownloads } from './Download';
import { type Report, useReport } from './queries';
import { ReportMarks } from './ReportMarks';

export function ReportPage() {
  const { id = '' } = useParams();
  return (
    <Loaded query={useReport(id)} what="the report">
      {(report) => (
        <Page
          title={`Report ${report.number}`}
          lead={<ReportMarks report={report} />}
          actions={<ReportDownloads report={report} primary />}
        >
          {report.replacedBy && (
            <Notice tone="open">
              This report no longer holds.{' '}
              <Link to={`/reports/${report.replacedBy.id}`}>{report.replacedBy.number}</Link> replaces it:{' '}
              {report.replacedBy.reason}
            </Notice>
          )}
          {report.simulated && (
            <Notice tone="open">This report holds simulated results and certifies nothing.</Notice>
          )}
          <Columns
            side={
              <>
                <Particulars report={report} />
                <Checking report={report} />
              </>
            }
          >
            <Amendment report={report} />
            <BundleFiles report={report} />
          </Columns>
        </Page>
      )}
    </Loaded>
  );
}

function Particulars({ report }: { report: Report }) {
  return (
    <Panel title="Particulars">
      <Facts>
        <Fact name="Item">
          <Link to={`/devices/${report.device}`}>{report.item}</Link>
        </Fact>
        <Fact name="Customer">{report.customer}</Fact>
        <Fact name="Campaign">
          <Link to={`/campaigns/${report.campaign}`}>
            No. {report.campaignNumber} of {report.lab}
          </Link>
        </Fact>
        <Fact name="Authorised by">{report.authorisedBy}</Fact>
        <Fact name="Issued by">{report.issuedBy}</Fact>
        <Fact name="Issued">
          <Time at={report.issuedAt} />
        </Fact>
        <Fact name="Signing key">
          <Link to="/reports/keys">
            <code>{report.signingKey}</code>
          </Link>
        </Fact>
      </Facts>
    </Panel>
  );
}

function Amendment({ report: { replaces, changes } }: { report: Report }) {
  if (!replaces) return null;
  return (
    <Panel title="Amendment">
      <Stack gap="xs" style={{ overflowWrap: 'anywhere' }}>
        <Text size="sm">
          It replaces <Link to={`/reports/${replaces.id}`}>{replaces.number}</Link>: {replaces.reason}
        </Text>
        <List size="sm">
          {changes.map((change) => (
            <List.Item key={change}>{change}</List.Item>
          ))}
        </List>
      </Stack>
    </Panel>
  );
}

function Checking({ report }: { report: Report }) {
  const command = `busproof verify ${report.number}.zip --key signing-key.pem`;
  return (
    <Panel title="Check it offline">
      <Stack gap="xs">
        <Text size="sm">This names any file of the bundle that was changed, added or removed.</Text>
        <Code block style={{ whiteSpace: 'pre-wrap' }}>
          {command}
        </Code>
        <Group justify="space-between">
          <Download path="/signing-key">Key file</Download>
          <Copy label="Copy the command" text={command} />
        </Group>
      </Stack>
    </Panel>
  );
}
