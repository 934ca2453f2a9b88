import type { CatalogCase } from '../api/types';
import { Dim } from '../shared/Dim';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { OutlineSteps } from './OutlineSteps';

export function CaseOutline({ outline }: { outline: CatalogCase['outline'] }) {
  if (!outline) return null;
  const steps = outline.steps.map((step, index) => ({ ...step, number: index + 1 }));
  return (
    <>
      {steps.length > 0 && <OutlineSteps steps={steps} />}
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
