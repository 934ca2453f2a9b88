import { useCatalog } from '../catalog/queries';
import { NoRigs } from '../rigs/NoRigs';
import { useRigs } from '../rigs/queries';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { RunForm } from './RunForm';

export function NewRunPage() {
  const catalog = useCatalog();
  const rigs = useRigs();
  return (
    <Page title="New run">
      <Loaded query={catalog} what="the catalog">
        {(current) => (
          <Loaded query={rigs} what="the rigs">
            {(known) => (known.length > 0 ? <RunForm catalog={current} rigs={known} /> : <NoRigs />)}
          </Loaded>
        )}
      </Loaded>
    </Page>
  );
}
