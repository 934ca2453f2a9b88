import { FileList } from '../files/FileList';
import type { Prompt } from './queries';

export function PromptFiles({ prompt, onRemove }: { prompt: Prompt; onRemove?: (file: string) => void }) {
  return <FileList files={prompt.files} folder={`/api/v1/prompts/${prompt.id}/files`} onRemove={onRemove} />;
}
