import { Button } from '@mantine/core';
import { useState } from 'react';
import { FormDialog } from '../manage/FormDialog';
import { Dim } from '../shared/Dim';
import { Fact, Facts } from '../shared/Facts';
import { Panel } from '../shared/Panel';
import classes from './Campaign.module.css';
import { particularNames, ParticularsFields } from './ParticularsFields';
import { type Campaign, type Particulars, useDescribe } from './queries';
import { useRights } from './useRights';

const whenEmpty: Partial<Record<keyof Particulars, string>> = {
  placeOfTesting: 'At the lab’s address',
  deviations: 'None',
  exclusions: 'None',
};

export function ParticularsPanel({ campaign }: { campaign: Campaign }) {
  const [editing, setEditing] = useState(false);
  const { particulars } = campaign.dossier;
  const edit = useRights(campaign).lead && (
    <Button size="compact-xs" variant="default" onClick={() => setEditing(true)}>
      Edit
    </Button>
  );
  return (
    <Panel title="For the report" aside={edit}>
      <Facts>
        {(Object.keys(particularNames) as (keyof Particulars)[]).map((key) => (
          <Fact key={key} name={particularNames[key]}>
            {particulars[key] ? (
              <span className={classes.lines}>{particulars[key]}</span>
            ) : (
              <Dim>{whenEmpty[key] ?? 'Not yet given'}</Dim>
            )}
          </Fact>
        ))}
      </Facts>
      {editing && <Editor campaign={campaign} onClose={() => setEditing(false)} />}
    </Panel>
  );
}

function Editor({ campaign, onClose }: { campaign: Campaign; onClose: () => void }) {
  const [value, setValue] = useState(campaign.dossier.particulars);
  const describe = useDescribe(campaign.id);
  return (
    <FormDialog
      title="For the report"
      answer="Save"
      action={describe}
      onSubmit={() => describe.mutate(value, { onSuccess: onClose })}
      onClose={onClose}
    >
      <ParticularsFields value={value} onChange={setValue} error={describe.error} />
    </FormDialog>
  );
}
