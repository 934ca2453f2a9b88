import { Pagination } from '@mantine/core';
import { type KeyboardEvent, type UIEvent, useRef } from 'react';
import { rowAfterKey } from '../../shared/rowAfterKey';
import { zoneAt } from '../../shared/timeFormat';
import type { FilteredTrace } from './FilteredTrace';
import classes from './TraceList.module.css';
import type { TraceLook } from './TraceLook';
import { TraceRow } from './TraceRow';
import { useTraceWindow } from './useTraceWindow';

interface Props {
  filtered: FilteredTrace;
  look: TraceLook;
  chosen: number | undefined;
  following: boolean;
  onChoose: (telegram: number) => void;
  onScrollBack: () => void;
}

export function TraceList({ filtered, look, chosen, following, onChoose, onScrollBack }: Props) {
  const { rows } = filtered;
  const scroller = useRef<HTMLDivElement>(null);
  const lastTop = useRef(0);
  const chosenRow = filtered.rowOf(chosen ?? 0);
  const view = useTraceWindow({
    scroller,
    rowCount: rows.length,
    target: following ? rows.length - 1 : chosenRow,
  });
  const firstDrawn = view.items[0]?.row ?? 0;
  const someTime = rows[firstDrawn]?.at;

  function onKeyDown(event: KeyboardEvent) {
    const from = chosenRow >= 0 ? chosenRow : firstDrawn - 1;
    const next = rows[rowAfterKey(event.key, from, rows.length, view.rowsInView) ?? -1];
    if (!next) return;
    event.preventDefault();
    onChoose(next.number);
  }

  function onScroll({ currentTarget: { scrollTop, scrollHeight, clientHeight } }: UIEvent) {
    // A list that shrinks scrolls up too, but stays at its end.
    const leftTheEnd = scrollTop < lastTop.current && scrollHeight - clientHeight - scrollTop > 4;
    lastTop.current = scrollTop;
    if (following && leftTheEnd) onScrollBack();
  }

  function turnTo(page: number) {
    if (following) onScrollBack();
    view.setPage(page - 1);
    scroller.current?.scrollTo({ top: 0 });
  }

  return (
    <>
      <div
        className={classes.list}
        role="grid"
        aria-label="Trace"
        aria-rowcount={rows.length + 1}
        aria-activedescendant={chosenRow >= 0 ? `telegram-${chosen}` : undefined}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <div className={classes.heading} role="row" aria-rowindex={1}>
          <span role="columnheader" className={classes.number}>
            No.
          </span>
          <span role="columnheader" className={classes.time}>
            Time {someTime && zoneAt(someTime)}
          </span>
          {look.headings}
          {look.summary?.headings ?? (
            <span role="columnheader" className={classes.summary}>
              Telegram
            </span>
          )}
        </div>
        <div ref={scroller} className={classes.scroller} role="rowgroup" tabIndex={-1} onScroll={onScroll}>
          <div style={{ height: view.height, position: 'relative' }}>
            {view.items.map((place) => {
              const telegram = rows[place.row];
              return (
                telegram && (
                  <TraceRow
                    key={telegram.number}
                    telegram={telegram}
                    place={place}
                    look={look}
                    selected={telegram.number === chosen}
                    onChoose={onChoose}
                  />
                )
              );
            })}
          </div>
        </div>
      </div>
      <Pagination
        size="xs"
        mx="auto"
        my={4}
        aria-label="Pages of the trace"
        hideWithOnePage
        withControls={false}
        total={view.pages}
        value={view.page + 1}
        onChange={turnTo}
      />
    </>
  );
}
