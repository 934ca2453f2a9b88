import { CloseButton } from '@mantine/core';
import { FileIcon } from '@primer/octicons-react';
import { Dim } from '../shared/Dim';
import classes from './Prompt.module.css';
import type { Prompt } from './queries';

function formatSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  return bytes < 1024 ** 2 ? `${Math.round(bytes / 1024)} KiB` : `${(bytes / 1024 ** 2).toFixed(1)} MiB`;
}

export function PromptFiles({ prompt, onRemove }: { prompt: Prompt; onRemove?: (file: string) => void }) {
  if (prompt.files.length === 0) return null;
  return (
    <ul className={classes.files}>
      {prompt.files.map(({ id, name, mediaType, size, sha256, addedBy }) => {
        const address = `/api/v1/prompts/${prompt.id}/files/${id}`;
        return (
          <li key={id}>
            {mediaType.startsWith('image/') ? <img src={address} alt={name} /> : <FileIcon size={24} />}
            <div>
              <a href={address} target="_blank" rel="noreferrer">
                {name}
              </a>
              <Dim>
                {formatSize(size)} · {addedBy} · SHA-256 <code title={sha256}>{sha256.slice(0, 12)}…</code>
              </Dim>
            </div>
            {onRemove && <CloseButton size="lg" aria-label={`Remove ${name}`} onClick={() => onRemove(id)} />}
          </li>
        );
      })}
    </ul>
  );
}
