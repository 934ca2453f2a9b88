import { Button, Group } from '@mantine/core';
import { useTimeout } from '@mantine/hooks';
import { PersonIcon } from '@primer/octicons-react';
import { type ReactNode, useState } from 'react';
import { AttachButtons } from '../files/AttachButtons';
import { useMay } from '../session/may';
import { Notice } from '../shared/Notice';
import { Status } from '../shared/Status';

import classes from './Prompt.module.css';
import { PromptFiles } from './PromptFiles';
import { type Prompt, useAnswer, useAttach, useDetach } from './queries';
import { TimeLeft } from './TimeLeft';

/** The next prompt appears where the last one was, and a second tap on that one must not answer it. */
const ARMED_AFTER_MS = 800;

/** A prompt that waits, sized for a finger. The children say which run and case ask. */
export function PromptCard({ prompt, children }: { prompt: Prompt; children: ReactNode }) {
  const { operate } = useMay();
  const answer = useAnswer(prompt.id);
  const attach = useAttach(prompt.id);
  const detach = useDetach(prompt.id);
  const [armed, setArmed] = useState(false);
  useTimeout(() => setArmed(true), ARMED_AFTER_MS, { autoInvoke: true });
  const error = answer.error ?? attach.error ?? detach.error;
  const busy = !armed || attach.isPending || answer.isPending || answer.isSuccess;
  return (
    <section className={classes.card} data-tone="open" aria-label="Prompt">
      <Group justify="space-between" gap="2px 16px">
        <Group gap="2px 10px">
          <Status icon={PersonIcon} word={operate ? 'Waiting for you' : 'Waiting for the lab'} tone="open" />
          <span>{children}</span>
        </Group>
        <TimeLeft until={prompt.expiresAt} />
      </Group>
      <p className={classes.text}>{prompt.text}</p>
      <PromptFiles prompt={prompt} onRemove={operate ? detach.mutate : undefined} />
      {error && <Notice tone="bad">{error.message}</Notice>}
      {operate && (
        <Group justify="space-between">
          <Group gap="sm">
            {prompt.choices.map((choice, index) => (
              <Button
                key={choice}
                h={44}
                miw={130}
                variant={index === 0 ? 'filled' : 'default'}
                disabled={busy}
                loading={answer.isPending && answer.variables === choice}
                onClick={() => answer.mutate(choice)}
              >
                {choice}
              </Button>
            ))}
          </Group>
          <AttachButtons pending={attach.isPending} onChoose={attach.mutate} />
        </Group>
      )}
    </section>
  );
}
