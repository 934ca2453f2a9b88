import { ChevronDownIcon, ChevronRightIcon } from '@primer/octicons-react';
import type { Check } from '../../api/types';
import { lookOfCheck } from '../cases/looks';
import { Mark } from '../cases/Mark';
import { Comparison } from '../Comparison';
import type { FieldRow } from './fields';
import classes from './FieldTree.module.css';

interface Props {
  row: FieldRow;
  selected: boolean;
  checks: Check[];
  onSelect: () => void;
  onToggle: () => void;
}

export function FieldNode({ row: { field, depth, expanded }, selected, checks, onSelect, onToggle }: Props) {
  const failed = checks.filter(({ passed }) => !passed);
  const telling = failed[0] ?? checks[0];
  return (
    // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- the tree has the focus and the keys
    <div
      id={`field-${field.path}`}
      className={classes.node}
      style={{ paddingLeft: 24 + depth * 16 }}
      role="treeitem"
      aria-level={depth + 1}
      aria-selected={selected}
      aria-expanded={expanded}
      data-failed={failed.length > 0 || undefined}
      onClick={onSelect}
    >
      {expanded !== undefined && (
        <button
          type="button"
          className={classes.toggle}
          tabIndex={-1}
          aria-label={expanded ? 'Fold' : 'Unfold'}
          onClick={onToggle}
        >
          {expanded ? <ChevronDownIcon size={12} /> : <ChevronRightIcon size={12} />}
        </button>
      )}
      <span>
        <span className={classes.name}>
          {field.name}
          {field.value && ':'}
        </span>{' '}
        <code>{field.value}</code>
      </span>
      {telling && (
        <Mark {...lookOfCheck(telling)} word={`${lookOfCheck(telling).word}: expected ${telling.expected}`} />
      )}
      {failed.map((check) => (
        <Comparison key={check.expected} check={check} />
      ))}
    </div>
  );
}
