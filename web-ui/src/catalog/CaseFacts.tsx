import type { Catalog, CatalogCase } from '../api/types';
import { Fact, Facts } from '../shared/Facts';
import { Panel } from '../shared/Panel';
import { clauseOf, modeMeanings, takesSheet, titleOf } from './cases';
import { EquipmentList } from './EquipmentList';

export function CaseFacts({ catalog, described }: { catalog: Catalog; described: CatalogCase }) {
  const conditions = described.appliesIf.map((id) => titleOf(catalog.declaration, id));
  return (
    <Panel title="About this case">
      <Facts>
        <Fact name="Source">{described.document}</Fact>
        <Fact name="Edition">{described.edition}</Fact>
        <Fact name="Clause">{clauseOf(described.id)}</Fact>
        <Fact name="Mode">
          {described.mode}: {modeMeanings[described.mode]}
        </Fact>
        <Fact name="Equipment">
          {!described.sheetOnly && <EquipmentList ids={described.equipment} version={catalog.version} />}
        </Fact>
        <Fact name="Runs on">
          {!described.sheetOnly &&
            (described.needsIsolatedRig ? 'Isolated rigs only' : 'Any rig with this equipment')}
        </Fact>
        <Fact name="Without a rig">{takesSheet(described) && 'On a sheet'}</Fact>
        <Fact name="Chosen">{described.onlyByName && 'Only by name, never with its suite or chapter'}</Fact>
        <Fact name="Applies to">
          {conditions.length > 0 ? `Devices that declare: ${conditions.join('; ')}` : 'Every device'}
        </Fact>
      </Facts>
    </Panel>
  );
}
