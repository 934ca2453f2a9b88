import { upperFirst } from '@mantine/hooks';
import type { CatalogCase } from '../api/types';
import { Dim } from '../shared/Dim';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';

export function CaseOutline({ outline }: { outline: CatalogCase['outline'] }) {
  if (!outline) return null;
  const steps = outline.steps.map((step, index) => ({ ...step, number: index + 1 }));
  return (
    <>
      {steps.length > 0 && (
        <Panel
          title="Steps"
          aside={<Dim>On a sound simulated device, with the default parameters</Dim>}
          flush
        >
          <Rows>
            {steps.map(({ number, phase, title }) => (
              <tr key={number}>
                <td width={120}>
                  <Dim>
                    {number} {upperFirst(phase)}
                  </Dim>
                </td>
                <td>{title}</td>
              </tr>
            ))}
          </Rows>
        </Panel>
      )}
      {outline.faults.length > 0 && (
        <Panel title="Seeded faults that it catches" flush>
          <Rows>
            {outline.faults.map(({ id, description }) => (
              <tr key={id}>
                <td>
                  {description}
                  <Dim>
                    <code>{id}</code>
                  </Dim>
                </td>
              </tr>
            ))}
          </Rows>
        </Panel>
      )}
    </>
  );
}
