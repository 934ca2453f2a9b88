import { Button, Group } from '@mantine/core';
import { upperFirst, useDisclosure } from '@mantine/hooks';
import { Dim } from '../shared/Dim';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { groupAlike, type OutlineStep } from './outline';

/** A case with more steps than this shows each kind of step once, at first. */
const SHORT = 30;

export function OutlineSteps({ steps }: { steps: OutlineStep[] }) {
  const [every, { toggle }] = useDisclosure(false);
  const long = steps.length > SHORT;
  const groups = long && !every ? groupAlike(steps) : steps.map((step) => [step]);
  const aside = (
    <Group gap="xs">
      <Dim>On a sound simulated device, with the default parameters</Dim>
      {long && (
        <Button size="compact-xs" variant="default" aria-expanded={every} onClick={toggle}>
          {every ? 'Group those alike' : `Show all ${steps.length} in order`}
        </Button>
      )}
    </Group>
  );
  return (
    <Panel title="Steps" aside={aside} flush>
      <Rows>
        {groups.map(
          ([first, ...others]) =>
            first && (
              <tr key={first.number}>
                <td width={120}>
                  <Dim>
                    {first.number} {upperFirst(first.phase)}
                  </Dim>
                </td>
                <td>
                  {first.title}
                  {others.length > 0 && <Alike steps={others} />}
                </td>
              </tr>
            ),
        )}
      </Rows>
    </Panel>
  );
}

function Alike({ steps }: { steps: OutlineStep[] }) {
  return (
    <Dim>
      <details>
        <summary>{steps.length} more like it</summary>
        {steps.map(({ number, title }) => (
          <div key={number}>
            {number}: {title}
          </div>
        ))}
      </details>
    </Dim>
  );
}
