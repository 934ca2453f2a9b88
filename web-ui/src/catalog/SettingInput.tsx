import { Checkbox, NativeSelect, TextInput } from '@mantine/core';
import type { Setting } from '../api/types';
import { allowedValues, isYes } from './settings';

interface Props {
  setting: Setting;
  value: string;
  /** A further sentence under the label. */
  note?: string | false;
  /** What the empty value means, if it is allowed. */
  unset?: string;
  error: string | undefined;
  onChange: (value: string) => void;
}

/** The control that suits a setting's type. The server judges the value, so the rules stand in one place. */
export function SettingInput({ setting, value, note, unset, error, onChange }: Props) {
  const limits = setting.type === 'choice' ? '' : allowedValues(setting);
  const description = [setting.description, limits && `Allowed: ${limits}.`, note].filter(Boolean).join(' ');
  const common = { size: 'xs', label: setting.title, description, error };
  if (setting.type === 'boolean' && unset === undefined) {
    return (
      <Checkbox
        {...common}
        checked={isYes(value)}
        onChange={(event) => onChange(String(event.currentTarget.checked))}
      />
    );
  }
  if (setting.type === 'boolean' || setting.type === 'choice') {
    const choices = setting.type === 'choice' ? setting.choices : ['true', 'false'];
    return (
      <NativeSelect
        {...common}
        data={[...(unset === undefined ? [] : [{ value: '', label: unset }]), ...choices]}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value)}
      />
    );
  }
  return (
    <TextInput
      {...common}
      maxLength={1000}
      spellCheck={false}
      placeholder={unset}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
