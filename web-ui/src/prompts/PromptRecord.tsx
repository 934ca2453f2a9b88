import { Dim } from '../shared/Dim';
import { Time } from '../shared/Time';
import classes from './Prompt.module.css';
import { PromptFiles } from './PromptFiles';
import type { Prompt } from './queries';

const withoutAnswer: Partial<Record<Prompt['state'], string>> = {
  waiting: 'No answer yet.',
  unanswered: 'Nobody answered in time.',
  withdrawn: 'Withdrawn before anybody answered.',
};

const fateOfAnswer: Partial<Record<Prompt['state'], string>> = {
  sent: 'On its way to the agent.',
  unanswered: 'It reached the agent too late, and did not count.',
  withdrawn: 'The agent never confirmed that it counted.',
};

/** What was asked, and who answered what. */
export function PromptRecord({ prompt, attempt }: { prompt: Prompt; attempt: number }) {
  const { answer, state } = prompt;
  return (
    <div className={classes.record} role="note">
      <div>
        {prompt.attempt !== attempt && `Attempt ${prompt.attempt}, `}Step {prompt.step} asked: {prompt.text}
      </div>
      <Dim>
        {answer ? (
          <>
            <b>{answer.choice}</b>, by {answer.by} at <Time at={answer.at} />. {fateOfAnswer[state]}
          </>
        ) : (
          withoutAnswer[state]
        )}
      </Dim>
      <PromptFiles prompt={prompt} />
    </div>
  );
}
