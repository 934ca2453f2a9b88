import { useSession } from './queries';

/** What the user's role allows. It only hides what would be refused: the server decides. */
export function useMay() {
  const role = useSession().data?.role;
  const administer = role === 'admin';
  const manage = administer || role === 'manager';
  return {
    administer,
    manage,
    operate: manage || role === 'engineer',
    oversee: manage || role === 'reviewer',
    review: administer || role === 'reviewer',
    staff: role !== undefined && role !== 'customer',
  };
}
