import { Link, useSearchParams } from 'react-router';
import { NoRigs } from '../rigs/NoRigs';
import { OwnMark } from '../sequences/OwnMark';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { RunForm } from './RunForm';
import { SourceChoice } from './SourceChoice';
import { useChoices } from './useChoices';

export function NewRunPage() {
  const [params] = useSearchParams();
  const own = params.get('own') ?? undefined;
  return (
    <Page title="New run" lead={own && <OwnMark />} actions={<SourceChoice />}>
      <Loaded query={useChoices(own)} what="the form">
        {(choices) => {
          if (choices.catalog.cases.length === 0)
            return (
              <Empty>
                The lab has no cases of its own in use. See <Link to="/sequences">Sequences</Link>.
              </Empty>
            );
          return choices.rigs.length > 0 ? <RunForm key={own} {...choices} /> : <NoRigs />;
        }}
      </Loaded>
    </Page>
  );
}
