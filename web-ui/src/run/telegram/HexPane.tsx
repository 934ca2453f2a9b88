import { useEffect, useRef } from 'react';
import type { Defect, Field } from '../../api/types';
import { covers, octetsOf } from './fields';
import classes from './HexPane.module.css';

interface Props {
  hex: string;
  selected: Field | undefined;
  /** The fields of checks that were not met. */
  failed: Field[];
  defects: Defect[];
  onSelect: (octet: number) => void;
}

const PER_LINE = 8;

function characterOf(octet: string): string {
  const code = Number.parseInt(octet, 16);
  return code >= 0x20 && code < 0x7f ? String.fromCodePoint(code) : '·';
}

/** The octets are no tab stops: the field tree makes the same choices by keyboard. */
export function HexPane({ hex, selected, failed, defects, onSelect }: Props) {
  const pane = useRef<HTMLDivElement>(null);
  const octets = octetsOf(hex).map((text, offset) => ({
    text,
    offset,
    chosen: selected !== undefined && covers(selected, offset),
  }));
  const starts = octets.map(({ offset }) => offset).filter((offset) => offset % PER_LINE === 0);

  useEffect(() => {
    if (selected) pane.current?.querySelector('[aria-pressed=true]')?.scrollIntoView({ block: 'nearest' });
  }, [selected]);

  return (
    <div ref={pane} className={classes.pane} role="group" aria-label="Octets">
      {octets.length === 0 && 'No octets'}
      {starts.map((start) => {
        const line = octets.slice(start, start + PER_LINE);
        return (
          <div key={start} className={classes.line}>
            <span className={classes.offset}>{start.toString(16).toUpperCase().padStart(4, '0')}</span>
            <span className={classes.octets}>
              {line.map(({ text, offset, chosen }) => (
                <button
                  key={offset}
                  type="button"
                  tabIndex={-1}
                  title={`Octet ${offset}`}
                  aria-pressed={chosen}
                  data-failed={failed.some((field) => covers(field, offset)) || undefined}
                  data-defect={defects.some((defect) => defect.offset === offset) || undefined}
                  onClick={() => onSelect(offset)}
                >
                  {text}
                </button>
              ))}
            </span>
            <span className={classes.text} aria-hidden>
              {line.map(({ text, offset, chosen }) => (
                <span key={offset} data-chosen={chosen || undefined}>
                  {characterOf(text)}
                </span>
              ))}
            </span>
          </div>
        );
      })}
    </div>
  );
}
