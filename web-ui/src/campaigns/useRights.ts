import { useMay } from '../session/may';
import { useSession } from '../session/queries';
import type { Campaign } from './queries';

/** What the user may do to a campaign as it stands. It only hides what would be refused. */
export function useRights({ state, dossier }: Campaign) {
  const may = useMay();
  const session = useSession().data;
  const sees = (lab: string) => !session?.lab || session.lab === lab;
  const tested = dossier.testers.some(({ user }) => user === session?.user);
  const reviewing = state === 'submitted' && may.review;
  return {
    /** Whether that lab's runs, sheets and devices open for the user. */
    sees,
    test: state === 'open' && may.operate,
    lead: state === 'open' && may.operate && sees(dossier.lab),
    addLab: may.administer && (state === 'open' || state === 'submitted'),
    review: reviewing && !tested,
    barred: reviewing && tested,
    reopen: (state === 'approved' || state === 'withdrawn') && may.oversee && sees(dossier.lab),
  };
}
