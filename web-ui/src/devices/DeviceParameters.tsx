import { Button, Stack } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { fieldError } from '../api/ApiError';
import type { Setting } from '../api/types';
import { SettingInput } from '../catalog/SettingInput';
import { Dim } from '../shared/Dim';
import { Panel } from '../shared/Panel';

interface Props {
  settings: Setting[];
  values: Record<string, string>;
  error: Error | null;
  onChange: (change: Record<string, string>) => void;
}

/** Most devices set none, so only those with a value show at first. */
export function DeviceParameters({ settings, values, error, onChange }: Props) {
  const [all, { toggle }] = useDisclosure(false);
  const aside = (
    <Button size="compact-xs" variant="default" aria-expanded={all} onClick={toggle}>
      {all ? 'Show fewer' : `Show all ${settings.length}`}
    </Button>
  );
  return (
    <Panel title="Parameters" aside={aside}>
      <Stack gap="sm">
        <Dim>A value set here replaces the rig’s, on whichever rig the device is tested.</Dim>
        {settings
          .filter(({ id }) => all || id in values)
          .map((setting) => (
            <SettingInput
              key={setting.id}
              setting={setting}
              value={values[setting.id] ?? ''}
              unset={`The rig’s, or ${setting.defaultValue}`}
              error={fieldError(error, `parameters.${setting.id}`)}
              onChange={(value) => onChange({ [setting.id]: value })}
            />
          ))}
      </Stack>
    </Panel>
  );
}
