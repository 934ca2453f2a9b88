import type { Setting } from '../api/types';
import { Dim } from '../shared/Dim';
import { Empty } from '../shared/Empty';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { allowedValues } from './settings';

export function CaseParameters({ parameters }: { parameters: Setting[] }) {
  return (
    <Panel title="Parameters" flush>
      {parameters.length === 0 ? (
        <Empty>This case has no parameters.</Empty>
      ) : (
        <Rows columns={['Parameter', 'Default', 'Allowed']}>
          {parameters.map((parameter) => (
            <tr key={parameter.id}>
              <td>
                {parameter.title}
                <Dim>
                  <code>{parameter.id}</code> · {parameter.description}
                </Dim>
              </td>
              <td>
                <code>{parameter.defaultValue}</code>
              </td>
              <td>{allowedValues(parameter)}</td>
            </tr>
          ))}
        </Rows>
      )}
    </Panel>
  );
}
