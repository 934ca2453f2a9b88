import { Link } from 'react-router';
import type { Catalog } from '../api/types';
import { takesSheet } from '../catalog/cases';
import { applies, labelOf } from '../devices/declared';
import { type Declared, useDevices } from '../devices/queries';
import { Dim } from '../shared/Dim';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { useUrlState, withChanges } from '../shared/useUrlState';

const MOST_DEVICES = 500;

export function DeviceChoice({ catalog }: { catalog: Catalog }) {
  const [params] = useUrlState();
  const wanted = catalog.cases.find(({ id }) => id === params.get('case'));
  return (
    <Page title="Fill in a sheet" lead={wanted && `${wanted.id} ${wanted.title}`}>
      <Panel title="For which device?" flush>
        <Loaded query={useDevices({ limit: MOST_DEVICES })} what="the devices">
          {({ items }) => {
            const fitting = items.filter(
              ({ declared }) => !wanted || applies(wanted, catalog, declared.declaration),
            );
            return fitting.length === 0 ? (
              <Empty>
                The register has no device {wanted && 'that this case applies to'}.{' '}
                <Link to="/devices/new">Register one</Link>.
              </Empty>
            ) : (
              <Rows>
                {fitting.map(({ id, lab, declared }) => (
                  <tr key={id}>
                    <td>
                      <Link to={withChanges(params, { device: id })}>{labelOf(declared)}</Link>
                    </td>
                    <td>
                      <Dim>{lab}</Dim>
                    </td>
                  </tr>
                ))}
              </Rows>
            );
          }}
        </Loaded>
      </Panel>
    </Page>
  );
}

export function CaseChoice({ catalog, declared }: { catalog: Catalog; declared: Declared }) {
  const [params] = useUrlState();
  const fitting = catalog.cases.filter(
    (each) => takesSheet(each) && applies(each, catalog, declared.declaration),
  );
  return (
    <Page title="Fill in a sheet" lead={labelOf(declared)}>
      <Panel title="For which case?" flush>
        {fitting.length === 0 && (
          <Empty>No case with readings or a checklist applies to this declaration.</Empty>
        )}
        <Rows>
          {fitting.map(({ id, title, purpose, mode }) => (
            <tr key={id}>
              <td style={{ whiteSpace: 'nowrap' }}>
                <code>{id}</code>
              </td>
              <td>
                <Link to={withChanges(params, { case: id })}>{title}</Link>
                <Dim>{purpose}</Dim>
              </td>
              <td>{mode === 'measure' ? 'Readings' : 'Checklist'}</td>
            </tr>
          ))}
        </Rows>
      </Panel>
    </Page>
  );
}
