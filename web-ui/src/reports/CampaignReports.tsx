import { Group, Stack, Text } from '@mantine/core';
import { Link } from 'react-router';
import type { Schemas } from '../api/types';
import { useMay } from '../session/may';
import { ConfirmButton } from '../shared/ConfirmButton';
import { Dim } from '../shared/Dim';
import { Loaded } from '../shared/Loaded';
import { Panel } from '../shared/Panel';
import { Time } from '../shared/Time';
import { ReportDownloads } from './Download';
import { useIssueReport, useReports } from './queries';
import { ReportMarks } from './ReportMarks';

/** A campaign's reports, and the button that issues the next. */
export function CampaignReports({ campaign: { id, state, history } }: { campaign: Schemas['CampaignView'] }) {
  const reports = useReports({ campaign: id, limit: 200 });
  const issue = useIssueReport(id);
  const may = useMay();
  const last = reports.data?.items[0];
  const edition = history.filter((event) => event.step === 'approved').length;
  const due = state === 'approved' && reports.isSuccess && last?.edition !== edition;
  if (state !== 'approved' && !last && !reports.error) return null;

  const button = due && may.review && (
    <ConfirmButton
      label={last ? 'Issue amendment' : 'Issue report'}
      question={last ? `Issue a report that replaces ${last.number}?` : 'Issue the report?'}
      answer="Sign and issue"
      action={issue}
    >
      It gets the lab's next number and can never be changed or deleted. The customer can download it at once.
    </ConfirmButton>
  );
  return (
    <Panel title="Reports" aside={button}>
      <Loaded query={reports} what="the reports">
        {({ items }) => (
          <Stack gap="sm">
            {due && (
              <Text size="sm">This approval has no report yet.{!may.review && ' A reviewer issues it.'}</Text>
            )}
            {items.map((report) => (
              <Group key={report.id} justify="space-between" gap="xs" fz="sm">
                <Stack gap={2}>
                  <Link to={`/reports/${report.id}`}>{report.number}</Link>
                  <ReportMarks report={report} />
                  <Dim>
                    <Time at={report.issuedAt} />
                  </Dim>
                </Stack>
                <ReportDownloads report={report} />
              </Group>
            ))}
          </Stack>
        )}
      </Loaded>
    </Panel>
  );
}
