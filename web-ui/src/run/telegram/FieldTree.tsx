import { useSet } from '@mantine/hooks';
import { type KeyboardEvent, useEffect, useRef } from 'react';
import type { Check, Field } from '../../api/types';
import { Empty } from '../../shared/Empty';
import { rowAfterKey } from '../../shared/rowAfterKey';
import { FieldNode } from './FieldNode';
import { type FieldRow, visibleRows } from './fields';
import classes from './FieldTree.module.css';

interface Props {
  telegram: number;
  fields: Field[];
  selected: string | undefined;
  checks: Check[];
  onSelect: (path: string | undefined) => void;
}

export function FieldTree({ telegram, fields, selected, checks, onSelect }: Props) {
  const tree = useRef<HTMLDivElement>(null);
  const folded = useSet<string>();
  const rows = visibleRows(fields, folded, selected);
  const at = rows.findIndex(({ field }) => field.path === selected);
  const place = at >= 0 ? `${telegram} ${selected}` : undefined;

  useEffect(() => {
    if (place) tree.current?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }, [place]);

  function toggle({ field, expanded }: FieldRow) {
    if (expanded) folded.add(field.path);
    else folded.delete(field.path);
  }

  function onKeyDown(event: KeyboardEvent) {
    const row = rows[at];
    const next = rowAfterKey(event.key, at, rows.length);
    if (next !== undefined) onSelect(rows[next]?.field.path);
    else if (event.key === 'ArrowRight' && row?.expanded === false) toggle(row);
    else if (event.key === 'ArrowLeft' && row?.expanded) toggle(row);
    else if (event.key === 'ArrowLeft') onSelect(row?.parent?.path);
    else return;
    event.preventDefault();
  }

  if (rows.length === 0) return <Empty>No field could be read from these octets.</Empty>;
  return (
    <div
      ref={tree}
      className={classes.tree}
      role="tree"
      aria-label="Fields"
      aria-activedescendant={at >= 0 ? `field-${selected}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      {rows.map((row, index) => (
        <FieldNode
          key={row.field.path}
          row={row}
          selected={index === at}
          checks={checks.filter(({ field }) => field === row.field.path)}
          onSelect={() => onSelect(row.field.path)}
          onToggle={() => toggle(row)}
        />
      ))}
    </div>
  );
}
