import { Link } from 'react-router';
import { useSession } from '../session/queries';
import { Dim } from '../shared/Dim';
import { Rows } from '../shared/Rows';
import { Time } from '../shared/Time';
import { ReportDownloads } from './Download';
import type { Report } from './queries';
import { ReportMarks } from './ReportMarks';

export function ReportRows({ reports }: { reports: Report[] }) {
  const allLabs = !useSession().data?.lab;
  return (
    <Rows columns={['Report', 'Item', 'Conclusion', 'Download']}>
      {reports.map((report) => (
        <tr key={report.id}>
          <td style={{ whiteSpace: 'nowrap' }}>
            <Link to={`/reports/${report.id}`}>{report.number}</Link>
            <Dim>
              <Time at={report.issuedAt} />
            </Dim>
            {report.replaces && <Dim>Replaces {report.replaces.number}</Dim>}
          </td>
          <td style={{ overflowWrap: 'anywhere' }}>
            {report.item}
            <Dim>
              {report.customer}
              {allLabs && ` · ${report.lab}`}
            </Dim>
          </td>
          <td>
            <ReportMarks report={report} />
          </td>

          <td width={1}>
            <ReportDownloads report={report} />
          </td>
        </tr>
      ))}
    </Rows>
  );
}
