import { Button, Group, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { SyntheticEvent } from 'react';
import { Copy } from '../shared/Copy';
import { Notice } from '../shared/Notice';
import { useCreateToken } from './queries';

export function NewToken() {
  const [name, setName] = useInputState('');
  const create = useCreateToken();

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    create.mutate(name.trim(), { onSuccess: () => setName('') });
  }

  return (
    <>
      <Group component="form" gap="xs" align="flex-end" onSubmit={submit}>
        <TextInput
          label="Name of a new token"
          placeholder="What will use it"
          size="xs"
          w={320}
          maxLength={100}
          required
          withAsterisk={false}
          value={name}
          onChange={setName}
        />
        <Button type="submit" size="xs" loading={create.isPending}>
          Create token
        </Button>
      </Group>
      {create.error && <Notice tone="bad">{create.error.message}</Notice>}
      {create.data && (
        <Notice tone="good" action={<Copy label="Copy" text={create.data.token} />}>
          <div>Copy “{create.data.name}” now. It is not shown again.</div>
          <code>{create.data.token}</code>
        </Notice>
      )}
    </>
  );
}
