import { Title } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './Panel.module.css';

interface Props {
  title: string;
  aside?: ReactNode;
  /** For tables and lists, which bring their own spacing. */
  flush?: boolean;
  children: ReactNode;
}

export function Panel({ title, aside, flush = false, children }: Props) {
  return (
    <section className={classes.panel} aria-label={title}>
      <header className={classes.header}>
        <Title order={2} fz="md">
          {title}
        </Title>
        {aside}
      </header>
      <div className={flush ? classes.flush : classes.body}>{children}</div>
    </section>
  );
}
