import { useRigs } from '../rigs/queries';
import { Empty } from '../shared/Empty';
import { FilterSelect } from '../shared/FilterSelect';
import { Loaded } from '../shared/Loaded';
import { optionsOf } from '../shared/options';
import { Page } from '../shared/Page';
import { useUrlState } from '../shared/useUrlState';
import { useWaitingPrompts } from './queries';
import { WaitingCard } from './WaitingCard';

/** The page to leave open on the tablet at a rig. */
export function WaitingPage() {
  const [params, change] = useUrlState();
  const rig = params.get('rig') ?? '';
  const rigs = optionsOf(useRigs().data?.map(({ lab, name }) => `${lab}/${name}`) ?? []);
  const filter = (
    <FilterSelect
      label="Rig"
      all="All rigs"
      options={rigs}
      value={rig}
      onChange={(value) => change({ rig: value })}
    />
  );
  return (
    <Page title="Waiting for you" lead="What running cases ask of a person at the rig." actions={filter}>
      <Loaded query={useWaitingPrompts()} what="the prompts">
        {(all) => {
          const shown = all.filter((each) => rig === '' || rig === `${each.lab}/${each.rig}`);
          if (shown.length === 0)
            return <Empty>Nothing waits for you. A new prompt appears here by itself.</Empty>;
          return shown.map((each) => <WaitingCard key={each.prompt.id} waiting={each} />);
        }}
      </Loaded>
    </Page>
  );
}
