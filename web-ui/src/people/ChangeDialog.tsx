import { TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useState } from 'react';
import { FormDialog } from '../manage/FormDialog';
import { RoleChoice } from './RoleChoice';
import { type Person, useChangePerson } from './queries';
import { bodyRoles, labRoles } from './roles';

interface Props {
  person: Person;
  keepsRole: boolean;
  onClose: () => void;
}

export function ChangeDialog({ person, keepsRole, onClose }: Props) {
  const [fullName, setFullName] = useInputState(person.fullName);
  const [role, setRole] = useState(person.role);
  const change = useChangePerson(person.id);
  return (
    <FormDialog
      title={`Change ${person.user}`}
      answer="Save"
      action={change}
      onSubmit={() => change.mutate({ fullName, role }, { onSuccess: onClose })}
      onClose={onClose}
    >
      <TextInput label="Full name" maxLength={100} value={fullName} onChange={setFullName} />
      {!keepsRole && <RoleChoice roles={person.lab ? labRoles : bodyRoles} value={role} onChange={setRole} />}
    </FormDialog>
  );
}
