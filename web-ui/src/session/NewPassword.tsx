import { PasswordInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useState } from 'react';

/** A new password, typed twice. */
export function useNewPassword() {
  const [text, setText] = useInputState('');
  const [again, setAgain] = useInputState('');
  const [checked, setChecked] = useState(false);
  return {
    text,
    again,
    setText,
    setAgain,
    differs: checked && text !== again,
    /** Whether both entries agree. From now on the form shows it if they do not. */
    check() {
      setChecked(true);
      return text === again;
    },
  };
}

export function NewPassword({ password }: { password: ReturnType<typeof useNewPassword> }) {
  return (
    <>
      <PasswordInput
        label="New password"
        description="At least 12 characters. A few words do well."
        autoComplete="new-password"
        required
        withAsterisk={false}
        value={password.text}
        onChange={password.setText}
      />
      <PasswordInput
        label="New password again"
        autoComplete="new-password"
        required
        withAsterisk={false}
        value={password.again}
        onChange={password.setAgain}
        error={password.differs && 'The two passwords differ.'}
      />
    </>
  );
}
