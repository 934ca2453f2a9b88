import { CloseButton, TextInput, type TextInputProps } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { SearchIcon } from '@primer/octicons-react';
import { useRef } from 'react';

interface Props extends Pick<TextInputProps, 'placeholder' | 'flex' | 'w' | 'miw'> {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

/** A page's search field; the key / puts the focus there. */
export function SearchField({ label, value, onChange, ...layout }: Props) {
  const input = useRef<HTMLInputElement>(null);
  useHotkeys([['/', () => input.current?.focus()]]);
  return (
    <TextInput
      ref={input}
      size="xs"
      aria-label={label}
      maxLength={200}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
      leftSection={<SearchIcon size={14} />}
      rightSection={
        value && <CloseButton size="xs" aria-label="Clear the search" onClick={() => onChange('')} />
      }
      {...layout}
    />
  );
}
