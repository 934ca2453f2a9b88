import { upperFirst } from '@mantine/hooks';
import type { Catalog, CatalogCase } from '../api/types';
import { Fact, Facts } from '../shared/Facts';
import { Panel } from '../shared/Panel';
import { EquipmentList } from './EquipmentList';
import classes from './EquipmentList.module.css';

export function CaseDrivers({ catalog, described }: { catalog: Catalog; described: CatalogCase }) {
  const { drivers } = described;
  if (!drivers) return null;
  const { runnable, required, oneOf, lacking } = drivers;
  if (described.sheetOnly) return <Panel title="Real drivers">None is needed: it is done on a sheet.</Panel>;
  return (
    <Panel title="Real drivers">
      {runnable ? (
        <Facts>
          <Fact name="Needs">
            {required.length > 0 ? (
              <Titles titles={required.map(({ title }) => title)} />
            ) : (
              oneOf.length === 0 && 'Any driver'
            )}
          </Fact>
          <Fact name={required.length > 0 ? 'And one of' : 'One of'}>
            {oneOf.length > 0 && (
              <Titles titles={oneOf.map((set) => set.map(({ title }) => title).join(' + '))} />
            )}
          </Fact>
        </Facts>
      ) : (
        <Facts>
          <Fact name="Drivers">None can run it yet</Fact>
          <Fact name="It would take">
            <EquipmentList ids={lacking} version={catalog.version} />
          </Fact>
        </Facts>
      )}
    </Panel>
  );
}

function Titles({ titles }: { titles: string[] }) {
  return (
    <ul className={classes.list}>
      {titles.map((title) => (
        <li key={title}>{upperFirst(title)}</li>
      ))}
    </ul>
  );
}
