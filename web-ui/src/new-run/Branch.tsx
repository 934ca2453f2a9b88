import { ActionIcon, Checkbox } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { ChevronDownIcon, ChevronRightIcon } from '@primer/octicons-react';
import type { ReactNode } from 'react';
import type { CatalogCase } from '../api/types';
import { Dim } from '../shared/Dim';
import classes from './CaseChoice.module.css';

interface Props {
  title: string;
  cases: CatalogCase[];
  chosen: ReadonlySet<string>;
  onChoose: (cases: CatalogCase[], wanted: boolean) => void;
  children: ReactNode;
}

/** A suite or a chapter, whose box chooses all of its cases. */
export function Branch({ title, cases, chosen, onChoose, children }: Props) {
  const [open, { toggle }] = useDisclosure(true);
  const amount = cases.filter(({ id }) => chosen.has(id)).length;
  const all = amount === cases.length;
  return (
    <div>
      <div className={classes.branch}>
        <ActionIcon
          size="sm"
          variant="subtle"
          color="gray"
          aria-label={`Cases of ${title}`}
          aria-expanded={open}
          onClick={toggle}
        >
          {open ? <ChevronDownIcon /> : <ChevronRightIcon />}
        </ActionIcon>
        <Checkbox
          size="xs"
          classNames={{ label: classes.label }}
          label={<b>{title}</b>}
          checked={all}
          indeterminate={amount > 0 && !all}
          onChange={() => onChoose(cases, !all)}
        />
        <Dim>
          {amount} of {cases.length}
        </Dim>
      </div>
      {open && <div className={classes.children}>{children}</div>}
    </div>
  );
}
