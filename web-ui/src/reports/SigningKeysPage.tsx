import { Group } from '@mantine/core';
import { AlertIcon, HistoryIcon, KeyIcon } from '@primer/octicons-react';
import { useMay } from '../session/may';
import { ConfirmButton } from '../shared/ConfirmButton';
import { Dim } from '../shared/Dim';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { Status } from '../shared/Status';
import { Time } from '../shared/Time';
import { Download } from './Download';
import { type SigningKey, useRotateKey, useSigningKeys } from './queries';

export function SigningKeysPage() {
  const rotate = useRotateKey();
  const may = useMay();
  return (
    <Page
      title="Signing keys"
      lead="The key file holds all of these public keys, so it checks every bundle issued so far."
      actions={
        <Group gap="xs">
          {may.administer && (
            <ConfirmButton
              label="Rotate the key"
              question="Rotate the signing key?"
              answer="Rotate"
              action={rotate}
            >
              The present private key is destroyed, and a new one signs from now on. Issued bundles still
              verify. Whoever checks later ones needs the key file anew.
            </ConfirmButton>
          )}
          <Download path="/signing-key" primary>
            Key file
          </Download>
        </Group>
      }
    >
      <Panel title="Ed25519 keys" flush>
        <Loaded query={useSigningKeys()} what="the keys">
          {(keys) => (
            <Rows columns={['Key', 'State', 'Made', 'Retired', 'Download']}>
              {keys.map((key) => (
                <tr key={key.id}>
                  <td>
                    <code>{key.id}</code>
                  </td>
                  <td>
                    <KeyState signingKey={key} />
                  </td>
                  <td>
                    <Time at={key.createdAt} />
                  </td>
                  <td>{key.retiredAt && <Time at={key.retiredAt} />}</td>
                  <td width={1}>
                    <Download path={`/signing-key?id=${key.id}`}>This key</Download>
                  </td>
                </tr>
              ))}
            </Rows>
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}

function KeyState({ signingKey: { signs, retiredAt } }: { signingKey: SigningKey }) {
  if (signs) return <Status icon={KeyIcon} word="Signs" tone="good" />;
  if (retiredAt) return <Status icon={HistoryIcon} word="Retired" tone="quiet" />;
  return (
    <>
      <Status icon={AlertIcon} word="Cannot sign" tone="bad" />
      <Dim>The installation's secret has changed. Restore it, or rotate the key.</Dim>
    </>
  );
}
