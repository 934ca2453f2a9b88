import { Radio, Stack } from '@mantine/core';
import { type Role, roleLooks } from './roles';

export function RoleChoice({
  roles,
  value,
  onChange,
}: {
  roles: Role[];
  value: Role;
  onChange: (role: Role) => void;
}) {
  return (
    <Radio.Group
      label="Role"
      value={value}
      onChange={(chosen) => onChange(roles.find((role) => role === chosen) ?? value)}
    >
      <Stack gap="xs" mt={6}>
        {roles.map((role) => (
          <Radio
            key={role}
            size="xs"
            value={role}
            label={roleLooks[role].word}
            description={roleLooks[role].meaning}
          />
        ))}
      </Stack>
    </Radio.Group>
  );
}
