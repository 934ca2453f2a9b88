import { Link, useNavigate } from 'react-router';
import type { CatalogCase, Setting } from '../api/types';
import { casePath } from '../catalog/cases';
import { Errata } from '../catalog/Errata';
import { DeviceLink } from '../devices/DeviceLink';
import type { Declared } from '../devices/queries';
import { isDue } from '../measuring/proviso';
import { Columns } from '../shared/Columns';
import { ConfirmButton } from '../shared/ConfirmButton';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { ChecklistFields } from './ChecklistFields';
import { Circumstances } from './Circumstances';
import { requestOf } from './draft';
import { EquipmentChoice } from './EquipmentChoice';
import { usePreview, useSubmitSheet } from './queries';
import { ReadingFields } from './ReadingFields';
import { SubmitBar } from './SubmitBar';
import { useDraft } from './useDraft';
import { WaveformFields } from './WaveformFields';

interface Props {
  lab: string;
  declared: Declared;
  described: CatalogCase;
  catalogVersion: string;
  /** The items of a declaration, with their defaults. */
  items: Setting[];
  /** The page to go to afterwards, in place of the new sheet's own. */
  back: string | undefined;
}

export function SheetForm({ lab, declared, described, catalogVersion, items, back }: Props) {
  const { device } = declared;
  const subject = { device, declarationVersion: declared.version, catalogVersion, case: described.id };
  const { id, draft, edit, discard } = useDraft(subject);
  const request = requestOf(subject, draft);
  const preview = usePreview(request);
  const submit = useSubmitSheet();
  const navigate = useNavigate();
  const measures = described.quantities.length > 0;
  const valueOf = (item: string) =>
    declared.declaration[item] ?? items.find((each) => each.id === item)?.defaultValue ?? '';
  // An import may bring a reading that is not due, which must stay in sight to be taken out.
  const quantities = described.quantities.filter(
    (quantity) => isDue(quantity, valueOf) || quantity.id in draft.readings,
  );
  const fields = { draft, preview: preview.data, edit };

  function send() {
    submit.mutate(
      { ...request, id },
      {
        onSuccess: (sheet) => {
          discard();
          void navigate(back ?? `/sheets/${sheet.id}`, { replace: true });
        },
      },
    );
  }

  const lead = (
    <>
      <Link to={casePath(described.id, catalogVersion)}>
        <code>{described.id}</code>
      </Link>{' '}
      on <DeviceLink declared={declared} />
    </>
  );
  const clear = id && (
    <ConfirmButton
      label="Start afresh"
      question="Discard this draft?"
      answer="Discard"
      action={{ mutate: discard, reset: submit.reset, isPending: false, error: null }}
    >
      All that was typed and attached here is removed from the form.
    </ConfirmButton>
  );
  const side = (
    <>
      <EquipmentChoice
        lab={lab}
        chosen={draft.equipment}
        warnings={preview.data?.warnings ?? []}
        onChange={(equipment) => edit((before) => ({ ...before, equipment }))}
      />
      <Circumstances device={device} measures={measures} {...fields} />
    </>
  );
  return (
    <Page title={described.title} lead={lead} actions={clear}>
      <Columns side={side}>
        <Panel title="Purpose">{described.purpose}</Panel>
        {described.quantities.some(({ feature }) => feature) && (
          <WaveformFields device={device} {...fields} />
        )}
        {measures ? (
          <ReadingFields subject={subject} quantities={quantities} {...fields} />
        ) : (
          <ChecklistFields device={device} checklist={described.checklist} {...fields} />
        )}
        {described.errata.length > 0 && (
          <Panel title="Errata">
            <Errata errata={described.errata} />
          </Panel>
        )}
      </Columns>
      <SubmitBar preview={preview} error={submit.error} pending={submit.isPending} onSubmit={send} />
    </Page>
  );
}
