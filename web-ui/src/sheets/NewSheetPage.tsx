import { useSearchParams } from 'react-router';
import type { Catalog } from '../api/types';
import { takesSheet } from '../catalog/cases';
import { useCatalog } from '../catalog/queries';
import { useDeclarations, useDevice } from '../devices/queries';
import { Loaded } from '../shared/Loaded';
import { Notice } from '../shared/Notice';
import { Page } from '../shared/Page';
import { SheetForm } from './SheetForm';
import { CaseChoice, DeviceChoice } from './SubjectChoice';

/** Anybody can write the address, so it leads back only to a page of this dashboard. */
const OWN_PAGE = /^\/[a-z][\w/?=&%.,#-]*$/i;

export function NewSheetPage() {
  const [params] = useSearchParams();
  const device = params.get('device');
  return (
    <Loaded query={useCatalog(params.get('catalog') ?? undefined)} what="the catalog">
      {(catalog) =>
        device ? <ForDevice id={device} catalog={catalog} /> : <DeviceChoice catalog={catalog} />
      }
    </Loaded>
  );
}

function ForDevice({ id, catalog }: { id: string; catalog: Catalog }) {
  const [params] = useSearchParams();
  const versions = useDeclarations(id);
  const wanted = params.get('version');
  const back = params.get('back') ?? '';
  const described = catalog.cases.find((each) => each.id === params.get('case') && takesSheet(each));
  return (
    <Loaded query={useDevice(id)} what="the device">
      {({ lab }) => (
        <Loaded query={versions} what="the declarations">
          {(history) => {
            const declared = history.find(({ version }) => wanted === null || String(version) === wanted);
            if (!declared) {
              return (
                <Page title="Fill in a sheet">
                  <Notice tone="bad">The device has no version {wanted} of its declaration.</Notice>
                </Page>
              );
            }
            if (!described) return <CaseChoice catalog={catalog} declared={declared} />;
            return (
              <SheetForm
                key={`${id} ${declared.version} ${catalog.version} ${described.id}`}
                lab={lab}
                declared={declared}
                described={described}
                catalogVersion={catalog.version}
                items={catalog.declaration}
                back={OWN_PAGE.test(back) ? back : undefined}
              />
            );
          }}
        </Loaded>
      )}
    </Loaded>
  );
}
