import { Link, useParams, useSearchParams } from 'react-router';
import { nameOf } from '../devices/declared';
import { useDevice } from '../devices/queries';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { count } from '../shared/words';
import { ComparisonBody } from './ComparisonBody';
import { chooseSides, keyOf } from './firmwares';
import { useTestedFirmwares, type TestedFirmware } from './queries';
import { SideChoice } from './SideChoice';

function optionOf(tested: TestedFirmware) {
  const runs = count(tested.runs, tested.simulated ? 'simulated run' : 'run');
  return { value: keyOf(tested), label: `Firmware ${tested.firmware} in ${tested.lab} (${runs})` };
}

export function CompareDevicePage() {
  const { id = '' } = useParams();
  const [params] = useSearchParams();
  const declared = useDevice(id).data?.declared;
  const lead = declared && (
    <>
      <Link to={`/devices/${id}`}>
        {nameOf(declared)} ({declared.serial})
      </Link>
      . Each side shows its last pass or fail of each case.
    </>
  );
  return (
    <Page title="Compare firmwares or labs" lead={lead}>
      <Loaded query={useTestedFirmwares(id)} what="the firmwares">
        {(tested) => {
          const sides = chooseSides(tested, params.get('left'), params.get('right'));
          if (!sides) {
            return (
              <Empty>
                This needs runs on two firmwares, or in two labs that you may see, both real or both
                simulated. You can still compare two of{' '}
                <Link to={`/runs?device=${id}`}>the device’s runs</Link>.
              </Empty>
            );
          }
          const { left, right } = sides;
          return (
            <>
              <SideChoice
                left={keyOf(left)}
                right={keyOf(right)}
                options={sides.comparable.map(optionOf)}
                rightOptions={sides.partners.map(optionOf)}
              />
              <ComparisonBody
                pair={{
                  leftDevice: left.device,
                  leftFirmware: left.firmware,
                  rightDevice: right.device,
                  rightFirmware: right.firmware,
                  simulated: left.simulated,
                }}
              />
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
