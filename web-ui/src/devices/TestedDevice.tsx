import { Link } from 'react-router';
import type { Catalog, Run } from '../api/types';
import { titleOf } from '../catalog/cases';
import { Empty } from '../shared/Empty';
import { Fact, Facts } from '../shared/Facts';
import { Panel } from '../shared/Panel';
import { IdentityFacts } from './IdentityFacts';

/** The device of a run, and where the run departed from what the device declares. */
export function TestedDevice({ run, catalog }: { run: Run; catalog: Catalog | undefined }) {
  const { declared } = run;
  if (!declared) {
    return (
      <Panel title="Device" flush>
        <Empty>The rig held no device of the register when this run was queued.</Empty>
      </Panel>
    );
  }
  const departures = (['declaration', 'parameters'] as const).flatMap((kind) =>
    Object.entries(declared[kind])
      .filter(([id, value]) => (run[kind][id] ?? value) !== value)
      .map(([id, value]) => (
        <div key={id}>
          {titleOf(catalog?.[kind], id)}: <code>{run[kind][id]}</code> in place of <code>{value}</code>
        </div>
      )),
  );
  return (
    <Panel title="Device, as it was for this run">
      <Facts>
        <IdentityFacts declared={declared} />
        <Fact name="Declaration">
          <Link to={`/devices/${declared.device}?version=${declared.version}`}>
            Version {declared.version}
          </Link>
        </Fact>
        <Fact name="Changed for this run">{departures.length > 0 && departures}</Fact>
      </Facts>
    </Panel>
  );
}
