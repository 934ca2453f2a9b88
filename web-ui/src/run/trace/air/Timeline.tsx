import { ActionIcon } from '@mantine/core';
import {
  ChevronLeftIcon,
  ChevronRightIcon,
  type Icon,
  ScreenFullIcon,
  ZoomInIcon,
  ZoomOutIcon,
} from '@primer/octicons-react';
import { type KeyboardEvent, type PointerEvent, useRef } from 'react';
import type { ListedTelegram } from '../../../api/types';
import classes from './Air.module.css';
import { Lane } from './Lane';
import { Legend } from './Legend';
import { CHANNELS, type Mark, marksOf, stretchAround } from './marks';
import { useTimelineView } from './useTimelineView';
import { placeIn, ticksOf } from './view';

interface Props {
  telegrams: readonly ListedTelegram[];
  chosen: number | undefined;
  onChoose: (telegram: number) => void;
}

/** A pointer that has moved further than so many pixels drags, and no longer clicks. */
const SLACK = 4;

/** What was on each RF channel around the chosen telegram, to scale. */
export function Timeline({ telegrams, chosen, onChoose }: Props) {
  const marks = marksOf(stretchAround(telegrams, chosen));
  const selected = marks.find(
    ({ number, order }) => chosen !== undefined && [number, order].includes(chosen),
  );
  const anchor = selected ?? marks.at(-1);
  return anchor && <Lanes marks={marks} anchor={anchor} selected={selected} onChoose={onChoose} />;
}

interface LanesProps {
  marks: Mark[];
  anchor: Mark;
  selected: Mark | undefined;
  onChoose: (telegram: number) => void;
}

function Tool({ label, icon: Shape, onClick }: { label: string; icon: Icon; onClick: () => void }) {
  return (
    <ActionIcon
      className={classes.tool}
      variant="subtle"
      color="gray"
      aria-label={label}
      title={label}
      onClick={onClick}
    >
      <Shape size={14} />
    </ActionIcon>
  );
}

function Lanes({ marks, anchor, selected, onChoose }: LanesProps) {
  const { view, pan, zoom, fit } = useTimelineView(marks, anchor);
  const grip = useRef(0);

  function onKeyDown(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const choose = (mark: Mark | undefined) => mark && onChoose(mark.number);
    const step = (by: number) =>
      event.shiftKey ? pan(by / 2) : choose(selected ? marks[marks.indexOf(selected) + by] : anchor);
    const actions: Record<string, () => void> = {
      ArrowLeft: () => step(-1),
      ArrowRight: () => step(1),
      Home: () => choose(marks[0]),
      End: () => choose(marks.at(-1)),
      '+': () => zoom(1 / 2),
      '-': () => zoom(2),
      '0': fit,
    };
    const action = actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  function onPointerMove({ buttons, clientX, pointerId, currentTarget }: PointerEvent) {
    const dragging = currentTarget.hasPointerCapture(pointerId);
    if (buttons !== 1 || (!dragging && Math.abs(clientX - grip.current) <= SLACK)) return;
    currentTarget.setPointerCapture(pointerId);
    pan((grip.current - clientX) / currentTarget.clientWidth);
    grip.current = clientX;
  }

  return (
    <section className={classes.timeline} aria-label="Timeline">
      <div className={classes.head}>
        <Legend />
        <Tool label="Earlier" icon={ChevronLeftIcon} onClick={() => pan(-1 / 2)} />
        <Tool label="Later" icon={ChevronRightIcon} onClick={() => pan(1 / 2)} />
        <Tool label="Zoom out" icon={ZoomOutIcon} onClick={() => zoom(2)} />
        <Tool label="Zoom in" icon={ZoomInIcon} onClick={() => zoom(1 / 2)} />
        <Tool label="Show all" icon={ScreenFullIcon} onClick={fit} />
      </div>
      <div
        className={classes.lanes}
        role="listbox"
        aria-label="Emissions by channel"
        aria-orientation="horizontal"
        aria-activedescendant={selected && `mark-${selected.number}`}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onPointerDown={({ clientX }) => (grip.current = clientX)}
        onPointerMove={onPointerMove}
      >
        {CHANNELS.filter((channel) => marks.some(({ air }) => air.channel === channel)).map((channel) => (
          <Lane
            key={channel}
            channel={channel}
            marks={marks}
            view={view}
            chosen={selected}
            onChoose={onChoose}
          />
        ))}
        <div className={classes.axis} aria-hidden>
          {ticksOf(view).map(({ time, label }) => (
            <span key={time} style={{ left: placeIn(view, time, time).left }}>
              {label}
            </span>
          ))}
        </div>
      </div>
    </section>
  );
}
