import { CloseButton } from '@mantine/core';
import { FileIcon } from '@primer/octicons-react';
import type { Schemas } from '../api/types';
import { Dim } from '../shared/Dim';
import classes from './FileList.module.css';

function formatSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  return bytes < 1024 ** 2 ? `${Math.round(bytes / 1024)} KiB` : `${(bytes / 1024 ** 2).toFixed(1)} MiB`;
}

interface Props {
  files: Schemas['PromptFileView' | 'SheetFileView'][];
  /** The address to which a file's id is added. */
  folder: string;
  onRemove?: (file: string) => void;
}

export function FileList({ files, folder, onRemove }: Props) {
  if (files.length === 0) return null;
  return (
    <ul className={classes.files}>
      {files.map(({ id, name, mediaType, size, sha256, addedBy }) => {
        const address = `${folder}/${id}`;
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
