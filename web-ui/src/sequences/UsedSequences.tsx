import { Link } from 'react-router';
import type { Run } from '../api/types';
import { Dim } from '../shared/Dim';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { versionPath } from './own';
import { OwnMark } from './OwnMark';
import classes from './Sequences.module.css';

/** The versions that a run ran. */
export function UsedSequences({ used }: { used: Run['sequences'] }) {
  if (used.length === 0) return null;
  return (
    <Panel title="Files, included ones too" aside={<OwnMark />} flush>
      <Rows>
        {used.map((each) => (
          <tr key={each.file}>
            <td className={classes.words}>
              <Link to={versionPath(each)}>
                {each.name}, version {each.version}
              </Link>
              <Dim>
                SHA-256 <code>{each.sha256}</code>
              </Dim>
            </td>
          </tr>
        ))}
      </Rows>
    </Panel>
  );
}
