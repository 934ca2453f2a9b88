import type { Run, RunCase } from '../api/types';
import { Notice } from '../shared/Notice';
import classes from './Prompt.module.css';
import { PromptCard } from './PromptCard';

/** The prompts at which a run stands, above whichever view of it is open. */
export function OpenPrompts({ run, cases }: { run: Run; cases: RunCase[] }) {
  const open = cases
    .filter(({ verdict }) => run.state === 'running' && verdict === null)
    .flatMap((runCase) => runCase.prompts.map((prompt) => ({ runCase, prompt })))
    .filter(({ prompt }) => prompt.state === 'waiting' || prompt.state === 'sent');
  if (open.length === 0) return null;
  return (
    <div className={classes.open}>
      {open.map(({ runCase, prompt }) =>
        prompt.answer ? (
          <Notice key={prompt.id} tone="active">
            {prompt.answer.by} answered “{prompt.answer.choice}”. The answer is on its way to the agent.
          </Notice>
        ) : (
          <PromptCard key={prompt.id} prompt={prompt}>
            <code>{runCase.case}</code> {runCase.title}, step {prompt.step}
          </PromptCard>
        ),
      )}
    </div>
  );
}
