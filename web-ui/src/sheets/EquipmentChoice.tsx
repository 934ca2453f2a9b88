import { Checkbox, Stack } from '@mantine/core';
import { Link } from 'react-router';
import { useEquipment } from '../equipment/queries';
import { Dim } from '../shared/Dim';
import { Loaded } from '../shared/Loaded';
import { Notice } from '../shared/Notice';
import { Panel } from '../shared/Panel';

interface Props {
  lab: string;
  chosen: string[];
  warnings: string[];
  onChange: (chosen: string[]) => void;
}

export function EquipmentChoice({ lab, chosen, warnings, onChange }: Props) {
  return (
    <Panel title="Equipment used" aside={<Link to={`/equipment?lab=${lab}`}>Register</Link>}>
      <Stack gap="sm">
        <Loaded query={useEquipment(lab)} what="the equipment">
          {(all) => (
            <Checkbox.Group aria-label="Equipment used" value={chosen} onChange={onChange}>
              <Stack gap="xs" mah={260} style={{ overflowY: 'auto', overflowWrap: 'anywhere' }}>
                {all.length === 0 && <Dim>The lab has registered none.</Dim>}
                {all
                  .filter(({ id, particulars }) => !particulars.retired || chosen.includes(id))
                  .map(({ id, tag, particulars }) => (
                    <Checkbox
                      key={id}
                      size="xs"
                      value={id}
                      label={`${tag} · ${particulars.name} · ${particulars.serial}`}
                    />
                  ))}
              </Stack>
            </Checkbox.Group>
          )}
        </Loaded>
        {warnings.map((warning) => (
          <Notice key={warning} tone="open">
            {warning}
          </Notice>
        ))}
      </Stack>
    </Panel>
  );
}
