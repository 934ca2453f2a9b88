import { useSearchParams } from 'react-router';
import { useLabs } from '../labs/queries';
import { NoRigs } from '../rigs/NoRigs';
import { useRigs } from '../rigs/queries';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { LabCalendar } from './LabCalendar';

/** One lab at a time, since each has its own zone and a booking stays within its lab. */
export function CalendarPage() {
  const [params] = useSearchParams();
  const labs = useLabs();
  const rigs = useRigs();
  const equipped = labs.data?.filter(({ id }) => rigs.data?.some((rig) => rig.lab === id)) ?? [];
  const lab = labs.data?.find(({ id }) => id === params.get('lab')) ?? equipped[0];
  if (lab && labs.data && rigs.data) {
    return (
      <LabCalendar
        key={lab.id}
        lab={lab}
        labs={labs.data}
        rigs={rigs.data.filter((rig) => rig.lab === lab.id)}
      />
    );
  }
  return (
    <Page title="Calendar">
      <Loaded query={labs} what="the labs">
        {() => (
          <Loaded query={rigs} what="the rigs">
            {() => <NoRigs />}
          </Loaded>
        )}
      </Loaded>
    </Page>
  );
}
