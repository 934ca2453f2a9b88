import { Checkbox, NativeSelect, TextInput } from '@mantine/core';
import { allowedValues } from '../catalog/settings';
import type { DraftValue } from './draft';

interface Props {
  draft: DraftValue;
  error: string | undefined;
  onChange: (value: string) => void;
}

/** The control that suits a setting's type. The server judges the value, so the rules stand in one place. */
export function SettingInput({ draft: { setting, value, usual }, error, onChange }: Props) {
  const limits = setting.type === 'choice' ? '' : allowedValues(setting);
  const description = [
    setting.description,
    limits && `Allowed: ${limits}.`,
    value !== usual && `Changed from ${usual}.`,
  ]
    .filter(Boolean)
    .join(' ');
  const common = { size: 'xs', label: setting.title, description, error };
  switch (setting.type) {
    case 'boolean':
      return (
        <Checkbox
          {...common}
          checked={value === 'true'}
          onChange={(event) => onChange(String(event.currentTarget.checked))}
        />
      );
    case 'choice':
      return (
        <NativeSelect
          {...common}
          data={setting.choices}
          value={value}
          onChange={(event) => onChange(event.currentTarget.value)}
        />
      );
    default:
      return (
        <TextInput
          {...common}
          maxLength={1000}
          spellCheck={false}
          value={value}
          onChange={(event) => onChange(event.currentTarget.value)}
        />
      );
  }
}
