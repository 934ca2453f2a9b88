import { Button, Group, Stack } from '@mantine/core';
import { CalendarIcon, RssIcon, SearchIcon } from '@primer/octicons-react';
import { useMemo, useState } from 'react';
import type { Booking, Rig } from '../api/types';
import { useQueue } from '../queue/queries';
import { useMay } from '../session/may';
import { Dialog } from '../shared/Dialog';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Notice } from '../shared/Notice';
import { Page } from '../shared/Page';
import { useUrlState } from '../shared/useUrlState';
import { BookingDialog } from './BookingDialog';
import { BookingForm } from './BookingForm';
import { CalendarToolbar } from './CalendarToolbar';
import { DayGrid } from './DayGrid';
import { EditingStatus } from './EditingStatus';
import { FreeSlots } from './FreeSlots';
import { useBookings } from './queries';
import { MORNING, type Slot } from './slots';
import { Subscriptions } from './Subscriptions';
import { useEditing } from './useEditing';
import { useNow } from './useNow';
import { WEEK, daysFrom, viewOf } from './view';
import { addDays, dateAt, dayOf, overlap, spanOf } from './zonedTime';

type Opened =
  | { dialog: 'new'; slot: Slot }
  | { dialog: 'booking'; booking: Booking }
  | { dialog: 'free-slots' | 'subscriptions' };

interface Props {
  lab: { id: string; timeZone: string };
  labs: { id: string; name: string }[];
  rigs: Rig[];
}

export function LabCalendar({ lab, labs, rigs }: Props) {
  const [params, change] = useUrlState();
  const [opened, setOpened] = useState<Opened>();
  const now = useNow();
  const view = viewOf(params, lab.timeZone, now);
  const { date, length, zones } = view;
  const days = useMemo(() => daysFrom(date, length, zones.main), [date, length, zones.main]);
  const range = { from: dayOf(date, zones.main).from, to: dayOf(addDays(date, length), zones.main).from };
  const shown = rigs.filter((rig) => rig.name === (params.get('rig') ?? rig.name));
  const page = useBookings(lab.id, range);
  const bookings = page.data?.items ?? [];
  const editing = useEditing({
    rigs: shown,
    bookings,
    onNew: (slot) => setOpened({ dialog: 'new', slot }),
    onOpen: (booking) => setOpened({ dialog: 'booking', booking }),
  });
  const content = { bookings, runs: useQueue(lab.id).data?.items ?? [], zones, now, editing };

  function close(saved?: Booking) {
    setOpened(undefined);
    editing.change.reset();
    if (saved && !overlap(spanOf(saved), range)) change({ date: dateAt(spanOf(saved).from, zones.main) });
  }

  const [first] = shown;
  const actions = (
    <Group gap="xs">
      <Button
        size="xs"
        variant="default"
        leftSection={<RssIcon />}
        onClick={() => setOpened({ dialog: 'subscriptions' })}
      >
        Subscribe
      </Button>
      {useMay().operate && first && (
        <>
          <Button
            size="xs"
            variant="default"
            leftSection={<SearchIcon />}
            onClick={() => setOpened({ dialog: 'free-slots' })}
          >
            Find a free slot
          </Button>
          <Button
            size="xs"
            leftSection={<CalendarIcon />}
            onClick={() => editing.suggest({ rigId: first.id, time: Math.max(now, range.from + MORNING) })}
          >
            Book a rig
          </Button>
        </>
      )}
    </Group>
  );

  return (
    <Page title="Calendar" actions={actions}>
      <CalendarToolbar view={view} lab={lab.id} labs={labs} rigs={rigs} />
      {!first && (
        <Empty>{rigs.length === 0 ? 'This lab has no rig yet.' : 'This lab has no rig of that name.'}</Empty>
      )}
      {first && (
        <Loaded query={page} what="the bookings">
          {({ total }) => (
            <Stack gap="xs">
              {total > bookings.length && (
                <Notice tone="open">
                  Only the first {bookings.length} of {total} bookings are shown.
                </Notice>
              )}
              {days.map((day) => (
                <DayGrid key={day.date} day={day} rigs={shown} dense={length === WEEK} content={content} />
              ))}
              <EditingStatus rigs={shown} content={content} />
            </Stack>
          )}
        </Loaded>
      )}
      {opened?.dialog === 'new' && (
        <Dialog title="Book a rig" onClose={() => close()}>
          <BookingForm slot={opened.slot} rigs={rigs} zones={zones} onDone={close} />
        </Dialog>
      )}
      {opened?.dialog === 'booking' && (
        <BookingDialog booking={opened.booking} rigs={rigs} zones={zones} onClose={close} />
      )}
      {opened?.dialog === 'free-slots' && (
        <Dialog title="Find a free slot" wide onClose={() => close()}>
          <FreeSlots lab={lab.id} zones={zones} onChoose={(slot) => setOpened({ dialog: 'new', slot })} />
        </Dialog>
      )}
      {opened?.dialog === 'subscriptions' && (
        <Dialog title="Subscribe in a calendar app" wide onClose={() => close()}>
          <Subscriptions rigs={rigs} />
        </Dialog>
      )}
    </Page>
  );
}
