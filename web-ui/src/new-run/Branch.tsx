import { ActionIcon, Checkbox } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { ChevronDownIcon, ChevronRightIcon } from '@primer/octicons-react';
import type { ReactNode } from 'react';
import type { CatalogCase } from '../api/types';
import { Dim } from '../shared/Dim';
import classes from './CaseChoice.module.css';
import { inBulk } from './draft';

interface Props {
  title: string;
  cases: CatalogCase[];
  chosen: ReadonlySet<string>;
  /** How many of the cases cannot run. */
  hindered: number;
  openAtFirst: boolean;
  onChoose: (cases: CatalogCase[], wanted: boolean) => void;
  children: ReactNode;
}

/** A suite or a chapter, whose box chooses all of its cases. */
export function Branch({ title, cases, chosen, hindered, openAtFirst, onChoose, children }: Props) {
  const amount = cases.filter(({ id }) => chosen.has(id)).length;
  const all = amount > 0 && inBulk(cases).every(({ id }) => chosen.has(id));
  const [open, { toggle }] = useDisclosure(openAtFirst || (amount > 0 && !all));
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
          onChange={() => onChoose(all ? cases : inBulk(cases), !all)}
        />
        <Dim>
          {amount} of {cases.length}
        </Dim>
        {hindered > 0 && <span className={classes.obstacle}>{hindered} cannot run</span>}
      </div>
      {open && <div className={classes.children}>{children}</div>}
    </div>
  );
}
