import { Dim } from '../shared/Dim';
import { Loaded } from '../shared/Loaded';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { type Report, useReportFiles } from './queries';

function formatSize(octets: number) {
  return octets < 1e6 ? `${Math.ceil(octets / 1e3)} kB` : `${(octets / 1e6).toFixed(1)} MB`;
}

export function BundleFiles({ report }: { report: Report }) {
  const bundle = {
    path: `${report.number}.zip`,
    description: 'The bundle itself',
    size: report.bundleSize,
    sha256: report.bundleSha256,
  };
  return (
    <Panel title="In the bundle" flush>
      <Loaded query={useReportFiles(report.id)} what="the list of files">
        {(files) => (
          <Rows columns={['File and SHA-256', 'Content', 'Size']}>
            {[...files, bundle].map((file) => (
              <tr key={file.path}>
                <td style={{ overflowWrap: 'anywhere' }}>
                  {file.path}
                  <Dim>
                    <code>{file.sha256}</code>
                  </Dim>
                </td>
                <td width="26%">{file.description}</td>
                <td style={{ whiteSpace: 'nowrap' }}>{formatSize(file.size)}</td>
              </tr>
            ))}
          </Rows>
        )}
      </Loaded>
    </Panel>
  );
}
