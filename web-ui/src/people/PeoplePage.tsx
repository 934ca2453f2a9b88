import { Button, Group } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { PersonAddIcon } from '@primer/octicons-react';
import { LabFilter } from '../labs/LabFilter';
import { useMay } from '../session/may';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { SearchField } from '../shared/SearchField';
import { useUrlState } from '../shared/useUrlState';
import { searchWords } from '../shared/words';
import { InviteDialog } from './InviteDialog';
import { PersonRow } from './PersonRow';
import { type Person, usePeople } from './queries';

function matches(person: Person, lab: string, search: string) {
  const text = `${person.user} ${person.fullName} ${person.role} ${person.state}`.toLowerCase();
  return (lab === '' || person.lab === lab) && searchWords(search).every((word) => text.includes(word));
}

export function PeoplePage() {
  const may = useMay();
  const [params, change] = useUrlState();
  const lab = params.get('lab') ?? '';
  const search = params.get('q') ?? '';
  const people = usePeople();
  const shown = people.data?.filter((person) => matches(person, lab, search));
  const [inviting, { open, close }] = useDisclosure();
  const invite = may.manage && (
    <Button size="xs" leftSection={<PersonAddIcon />} onClick={open}>
      Invite a person
    </Button>
  );
  return (
    <Page
      title="People"
      lead="Nobody is ever deleted, since runs and the audit log name them."
      actions={invite}
    >
      <Group gap="xs" role="search">
        <SearchField
          label="Search the people"
          placeholder="Name, role or state"
          w={280}
          value={search}
          onChange={(q) => change({ q })}
        />
        <LabFilter value={lab} onChange={(value) => change({ lab: value })} />
      </Group>
      <Panel title={shown ? `${shown.length} ${shown.length === 1 ? 'person' : 'people'}` : 'People'} flush>
        <Loaded query={{ ...people, data: shown }} what="the people">
          {(found) =>
            found.length === 0 ? (
              <Empty>{search ? 'Nobody matches this search.' : 'This lab has no people yet.'}</Empty>
            ) : (
              <Rows columns={['User', 'Role', 'State', 'Last sign-in', ...(may.manage ? ['Actions'] : [])]}>
                {found.map((person) => (
                  <PersonRow key={person.id} person={person} now={people.dataUpdatedAt} />
                ))}
              </Rows>
            )
          }
        </Loaded>
      </Panel>
      {inviting && <InviteDialog likelyLab={lab} onClose={close} />}
    </Page>
  );
}
