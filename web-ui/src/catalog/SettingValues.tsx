import type { Setting } from '../api/types';
import { Dim } from '../shared/Dim';
import { Empty } from '../shared/Empty';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';

interface Props {
  title: string;
  values: Record<string, string>;
  /** What the catalog knows about them, once it has loaded. */
  settings: Setting[] | undefined;
  none: string;
}

export function SettingValues({ title, values, settings, none }: Props) {
  const ids = Object.keys(values).toSorted();
  return (
    <Panel title={title} flush>
      {ids.length === 0 && <Empty>{none}</Empty>}
      <Rows>
        {ids.map((id) => {
          const setting = settings?.find((each) => each.id === id);
          return (
            <tr key={id}>
              <td>
                {setting?.title}
                <Dim>
                  <code>{id}</code>
                </Dim>
              </td>
              <td>
                <code>{values[id]}</code>
                {setting && setting.defaultValue !== values[id] && <Dim>default {setting.defaultValue}</Dim>}
              </td>
            </tr>
          );
        })}
      </Rows>
    </Panel>
  );
}
