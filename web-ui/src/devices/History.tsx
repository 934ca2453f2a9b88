import { Link } from 'react-router';
import type { Catalog } from '../api/types';
import { Dim } from '../shared/Dim';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { Time } from '../shared/Time';
import { changesBetween } from './declared';
import type { Declared } from './queries';

interface Props {
  /** Newest first. */
  versions: Declared[];
  shown: number;
  catalog: Catalog | undefined;
}

export function History({ versions, shown, catalog }: Props) {
  return (
    <Panel title="Versions" flush>
      <Rows>
        {versions.map((each, index) => {
          const before = versions[index + 1];
          const title = `Version ${each.version}`;
          return (
            <tr key={each.version}>
              <td width={110}>
                {each.version === shown ? (
                  <b>{title}</b>
                ) : (
                  <Link to={`?version=${each.version}`}>{title}</Link>
                )}
              </td>
              <td>
                {before
                  ? changesBetween(before, each, catalog).map(({ what, from, to }) => (
                      <div key={what}>
                        {what}: <code>{from ?? 'not set'}</code> → <code>{to ?? 'not set'}</code>
                      </div>
                    ))
                  : 'Registered'}
                <Dim>
                  {each.createdBy} · <Time at={each.createdAt} />
                  {each.note && ` · ${each.note}`}
                </Dim>
              </td>
            </tr>
          );
        })}
      </Rows>
    </Panel>
  );
}
