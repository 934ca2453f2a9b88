import { useSearchParams } from 'react-router';
import { useCatalog } from '../catalog/queries';
import { ConfirmButton } from '../shared/ConfirmButton';
import { type Campaign, type CampaignCase, usePlan, useQueueCases } from './queries';
import { SheetLink } from './SheetLink';

/** The ways to attempt one case, whatever its standing. */
export function TestCase({ campaign, entry }: { campaign: Campaign; entry: CampaignCase }) {
  const [params] = useSearchParams();
  const plan = usePlan(campaign, params.get('lab') ?? undefined).data;
  const described = useCatalog(campaign.dossier.catalogVersion).data?.cases.find(({ id }) => id === entry.id);
  const queue = useQueueCases(campaign.id);
  if (!plan?.device || !described) return null;
  const action = {
    ...queue,
    mutate: (_: undefined, options: { onSuccess: () => void }) =>
      queue.mutate({ lab: plan.lab, cases: [entry.id] }, options),
  };
  return (
    <>
      {entry.mode !== 'inspect' && (
        <ConfirmButton label="Run this case" question={`Run ${entry.id}?`} answer="Queue it" action={action}>
          {described.onlyByName &&
            'This case erases the device’s settings, which then have to be downloaded again. '}
          The attempt joins the earlier ones, and replaces none of them.
        </ConfirmButton>
      )}
      {(entry.mode === 'inspect' || entry.mode === 'measure') && (
        <SheetLink campaign={campaign} device={plan.device} caseId={entry.id}>
          Fill in a sheet
        </SheetLink>
      )}
    </>
  );
}
