import { Link } from 'react-router';
import { useWaitingPrompts } from './queries';
import { WaitingCard } from './WaitingCard';

const SHOWN = 2;

/** The most urgent prompts, for the overview. With none, it takes no room. */
export function WaitingPrompts() {
  const waiting = useWaitingPrompts().data ?? [];
  return (
    <>
      {waiting.slice(0, SHOWN).map((each) => (
        <WaitingCard key={each.prompt.id} waiting={each} />
      ))}
      {waiting.length > SHOWN && <Link to="/waiting">All {waiting.length} prompts that wait for you</Link>}
    </>
  );
}
