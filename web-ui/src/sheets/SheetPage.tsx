import { Button, Group, Stack } from '@mantine/core';
import { Link, useParams } from 'react-router';
import { casePath } from '../catalog/cases';
import { Errata } from '../catalog/Errata';
import { useCatalog } from '../catalog/queries';
import { DeviceLink } from '../devices/DeviceLink';
import { UsedEquipmentPanel } from '../equipment/UsedEquipmentPanel';
import { FileList } from '../files/FileList';
import { ItemTerms } from '../measuring/ItemTerms';
import { JudgedReadings } from '../measuring/JudgedReadings';
import { useMay } from '../session/may';
import { Columns } from '../shared/Columns';
import { Fact, Facts } from '../shared/Facts';
import { Loaded } from '../shared/Loaded';
import { Notice } from '../shared/Notice';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { Simulated } from '../shared/Simulated';
import { Status } from '../shared/Status';
import { Time } from '../shared/Time';
import { verdictLooks } from '../verdicts/verdicts';
import { WaveformView } from '../waveforms/WaveformView';
import { lookOfAnswer } from './answers';
import { type Sheet, useSheet } from './queries';

export function SheetPage() {
  const { id = '' } = useParams();
  return (
    <Loaded query={useSheet(id)} what="the sheet">
      {(sheet) => <Submitted sheet={sheet} />}
    </Loaded>
  );
}

function folderOf(sheet: Sheet): string {
  return `/api/v1/sheets/${sheet.id}/files`;
}

function Submitted({ sheet }: { sheet: Sheet }) {
  const look = verdictLooks[sheet.verdict];
  const errata =
    useCatalog(sheet.catalogVersion).data?.cases.find(({ id }) => id === sheet.case)?.errata ?? [];
  const loose = sheet.files.filter(({ id }) => !sheet.answers.some(({ files }) => files.includes(id)));
  const subject = new URLSearchParams({
    device: sheet.declared.device,
    version: String(sheet.declared.version),
    case: sheet.case,
    catalog: sheet.catalogVersion,
  });
  const again = useMay().operate && (
    <Button component={Link} to={`/sheets/new?${subject}`} size="xs" variant="default">
      Fill in another
    </Button>
  );
  const lead = (
    <Group gap="xs" mt={4}>
      <Status {...look} pill />
      {sheet.simulated && <Simulated />}
      <Link to={casePath(sheet.case, sheet.catalogVersion)}>
        <code>{sheet.case}</code>
      </Link>
    </Group>
  );
  return (
    <Page title={`Sheet ${sheet.number}: ${sheet.title}`} lead={lead} actions={again}>
      {sheet.reason && <Notice tone={look.tone}>{sheet.reason}</Notice>}
      {sheet.warnings.map((warning) => (
        <Notice key={warning} tone="open">
          {warning}
        </Notice>
      ))}
      <Columns side={<Particulars sheet={sheet} />}>
        <Waveform sheet={sheet} />
        {sheet.measured ? (
          <Panel title="Readings" flush>
            <JudgedReadings measured={sheet.measured} />
          </Panel>
        ) : (
          <Answers sheet={sheet} />
        )}
        {loose.length > 0 && (
          <Panel title="Evidence">
            <FileList files={loose} folder={folderOf(sheet)} />
          </Panel>
        )}
        {errata.length > 0 && (
          <Panel title="Errata">
            <Errata errata={errata} />
          </Panel>
        )}
      </Columns>
    </Page>
  );
}

function Waveform({ sheet: { id, measured } }: { sheet: Sheet }) {
  if (!measured?.waveform) return null;
  const { file, channels } = measured.waveform;
  return (
    <Panel title="Waveform">
      <WaveformView source={{ sheet: id, file, channels: channels ?? [] }} readings={measured.readings} />
    </Panel>
  );
}

function Answers({ sheet }: { sheet: Sheet }) {
  return (
    <Panel title="Checklist" flush>
      <Rows>
        {sheet.answers.map((entry) => (
          <tr key={entry.item.id}>
            <td style={{ overflowWrap: 'anywhere' }}>
              <Stack gap={6}>
                <div>
                  {entry.item.text}
                  <ItemTerms item={entry.item} />
                </div>
                {entry.note && <i>{entry.note}</i>}
                <FileList
                  files={sheet.files.filter(({ id }) => entry.files.includes(id))}
                  folder={folderOf(sheet)}
                />
              </Stack>
            </td>
            <td style={{ whiteSpace: 'nowrap' }}>
              <Status {...lookOfAnswer(entry)} />
            </td>
          </tr>
        ))}
      </Rows>
    </Panel>
  );
}

function Particulars({ sheet }: { sheet: Sheet }) {
  return (
    <>
      <Panel title="Sheet">
        <Facts>
          <Fact name="Device">
            <DeviceLink declared={sheet.declared} />
          </Fact>
          <Fact name="Lab">{sheet.lab}</Fact>
          <Fact name="Done on">{sheet.performedOn}</Fact>
          <Fact name="Submitted">
            <Time at={sheet.submittedAt} /> by {sheet.submittedBy}
          </Fact>
          <Fact name="Catalog version">
            <code>{sheet.catalogVersion}</code>
          </Fact>
          <Fact name="Note">
            {sheet.note && <span style={{ whiteSpace: 'pre-line' }}>{sheet.note}</span>}
          </Fact>
        </Facts>
      </Panel>
      <UsedEquipmentPanel used={sheet.equipment} />
    </>
  );
}
