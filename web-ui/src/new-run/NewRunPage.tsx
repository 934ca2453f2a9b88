import { NoRigs } from '../rigs/NoRigs';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { RunForm } from './RunForm';
import { useChoices } from './useChoices';

export function NewRunPage() {
  return (
    <Page title="New run">
      <Loaded query={useChoices()} what="the form">
        {(choices) => (choices.rigs.length > 0 ? <RunForm {...choices} /> : <NoRigs />)}
      </Loaded>
    </Page>
  );
}
