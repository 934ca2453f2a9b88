import { Link } from 'react-router';
import { PromptCard } from './PromptCard';
import type { WaitingPrompt } from './queries';

export function WaitingCard({ waiting }: { waiting: WaitingPrompt }) {
  return (
    <PromptCard prompt={waiting.prompt}>
      <Link to={`/runs/${waiting.run}`}>
        Run {waiting.runNumber} on <b>{waiting.rig}</b>
      </Link>{' '}
      · {waiting.lab} · <code>{waiting.case}</code> {waiting.title}
    </PromptCard>
  );
}
