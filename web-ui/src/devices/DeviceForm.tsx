import { Button, Fieldset, Group, Stack, TextInput } from '@mantine/core';
import { useSetState } from '@mantine/hooks';
import type { ReactNode, SyntheticEvent } from 'react';
import { fieldError } from '../api/ApiError';
import type { Catalog, Schemas } from '../api/types';
import { titleOf } from '../catalog/cases';
import { SettingInput } from '../catalog/SettingInput';
import { ActionBar } from '../shared/ActionBar';
import { Columns } from '../shared/Columns';
import { groupBy } from '../shared/groupBy';
import { Notice } from '../shared/Notice';
import { Panel } from '../shared/Panel';
import { DeclarationFilePanel } from './DeclarationFilePanel';
import { completed, countApplicable, identityFields } from './declared';
import { DeviceParameters } from './DeviceParameters';
import type { Declared } from './queries';

interface Props {
  catalog: Catalog;
  /** The version that is edited; none for a new device. */
  from?: Declared;
  /** The answers to start from. */
  answers: Record<string, string> | undefined;
  action: { isPending: boolean; error: Error | null };
  onSave: (declared: Schemas['DeclarationRequest']) => void;
  /** Further fields about the device. */
  children?: ReactNode;
}

export function DeviceForm({
  catalog,
  from,
  answers,
  action: { isPending, error },
  onSave,
  children,
}: Props) {
  const [texts, setTexts] = useSetState({
    manufacturer: from?.manufacturer ?? '',
    model: from?.model ?? '',
    serial: from?.serial ?? '',
    hardwareVersion: from?.hardwareVersion ?? '',
    firmwareVersion: from?.firmwareVersion ?? '',
    note: '',
  });
  const [edited, setEdited] = useSetState<Record<string, string>>({});
  const [parameters, setParameters] = useSetState<Record<string, string>>(from?.parameters ?? {});
  const declaration = completed(catalog.declaration, answers, edited);

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    const given = catalog.parameters
      .map(({ id }) => [id, parameters[id]?.trim() ?? ''] as const)
      .filter(([, value]) => value !== '');
    onSave({ ...texts, declaration, parameters: Object.fromEntries(given) });
  }

  function fillFrom(file: Schemas['DeclarationFileView']) {
    setTexts(Object.fromEntries(identityFields.flatMap(([key]) => (file[key] ? [[key, file[key]]] : []))));
    setEdited(file.declaration);
    setParameters(file.parameters);
  }

  const identity = (
    <Panel title="Device">
      <Stack gap="sm">
        {identityFields.map(([key, label]) => (
          <TextInput
            key={key}
            label={label}
            required
            withAsterisk={false}
            maxLength={100}
            spellCheck={false}
            value={texts[key]}
            error={fieldError(error, key)}
            onChange={(event) => setTexts({ [key]: event.currentTarget.value })}
          />
        ))}
        {children}
        <TextInput
          label="Note"
          description="Kept with this version, such as why it was made."
          maxLength={500}
          value={texts.note}
          onChange={(event) => setTexts({ note: event.currentTarget.value })}
        />
      </Stack>
    </Panel>
  );
  const declared = (
    <>
      <Panel title="Declaration (PICS)">
        <Stack gap="sm">
          {groupBy(catalog.declaration, ({ id }) => id.slice(0, id.indexOf('.'))).map(([suite, items]) => (
            <Fieldset key={suite} legend={titleOf(catalog.suites, suite)}>
              <Stack gap="sm">
                {items.map((setting) => (
                  <SettingInput
                    key={setting.id}
                    setting={setting}
                    value={declaration[setting.id] ?? ''}
                    error={fieldError(error, `declaration.${setting.id}`)}
                    onChange={(value) => setEdited({ [setting.id]: value })}
                  />
                ))}
              </Stack>
            </Fieldset>
          ))}
        </Stack>
      </Panel>
      <DeviceParameters
        settings={catalog.parameters}
        values={parameters}
        error={error}
        onChange={setParameters}
      />
    </>
  );
  return (
    <Stack component="form" onSubmit={submit}>
      <Columns even side={declared}>
        {identity}
        <DeclarationFilePanel
          catalog={catalog}
          values={{ identity: texts, declaration, parameters }}
          onImport={fillFrom}
        />
      </Columns>
      <ActionBar>
        {error && <Notice tone="bad">Nothing was saved. {error.message}</Notice>}
        <Group justify="space-between" wrap="nowrap">
          <output>
            <b>
              {countApplicable(catalog, declaration)} of {catalog.cases.length} cases
            </b>{' '}
            apply with this declaration.
          </output>
          <Button type="submit" flex="none" loading={isPending}>
            {from ? `Save as version ${from.version + 1}` : 'Register'}
          </Button>
        </Group>
      </ActionBar>
    </Stack>
  );
}
