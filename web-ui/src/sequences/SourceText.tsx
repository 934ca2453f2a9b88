import classes from './Sequences.module.css';

interface Props {
  text: string;
  /** Lines count from 1. */
  from?: number;
  to?: number;
  marked?: number;
}

/** A file with the numbers of its lines, which a copy leaves behind. */
export function SourceText({ text, from = 1, to, marked }: Props) {
  const lines = text
    .replace(/\n$/, '')
    .split('\n')
    .map((content, index) => ({ content, number: index + 1 }))
    .slice(from - 1, to);
  return (
    <pre className={classes.source}>
      {lines.map(({ content, number }) => (
        <span key={number} data-line={number} data-marked={number === marked || undefined}>
          {content}
          {'\n'}
        </span>
      ))}
    </pre>
  );
}
