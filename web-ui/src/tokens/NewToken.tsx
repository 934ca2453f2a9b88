import { Button, Group, NativeSelect, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { SyntheticEvent } from 'react';
import { Copy } from '../shared/Copy';
import { Notice } from '../shared/Notice';
import { useCreateToken } from './queries';

const lifetimes = [7, 30, 90, 366].map((days) => ({ value: String(days), label: `${days} days` }));

export function NewToken() {
  const [name, setName] = useInputState('');
  const [days, setDays] = useInputState('90');
  const create = useCreateToken();

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    create.mutate({ name: name.trim(), expiresInDays: Number(days) }, { onSuccess: () => setName('') });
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
        <NativeSelect label="Expires after" size="xs" data={lifetimes} value={days} onChange={setDays} />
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
