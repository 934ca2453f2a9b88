import { Group } from '@mantine/core';
import { DiffAddedIcon, DiffModifiedIcon, DiffRemovedIcon } from '@primer/octicons-react';
import { Fragment } from 'react';
import { Link } from 'react-router';
import type { Schemas } from '../../api/types';
import { casePath } from '../../catalog/cases';
import { Dim } from '../../shared/Dim';
import { Panel } from '../../shared/Panel';
import { Status, type Look } from '../../shared/Status';
import { count } from '../../shared/words';
import classes from '../Compare.module.css';
import { SideBySide } from '../SideBySide';
import { wordsOf } from './words';

const looks: Record<Schemas['ChangeKind'], Look> = {
  changed: { icon: DiffModifiedIcon, word: 'Changed', tone: 'open' },
  removed: { icon: DiffRemovedIcon, word: 'Removed', tone: 'bad' },
  added: { icon: DiffAddedIcon, word: 'Added', tone: 'good' },
};

const NAMED_USERS = 8;

interface Props {
  part: string;
  changes: Schemas['CatalogChange'][];
  left: string;
  right: string;
}

export function ChangesPanel({ part, changes, left, right }: Props) {
  const groups = Object.entries(looks)
    .map(([kind, look]) => ({ look, members: changes.filter((change) => change.kind === kind) }))
    .filter(({ members }) => members.length > 0);
  const tally = (
    <Group gap="sm">
      {groups.map(({ look, members }) => (
        <Status key={look.word} {...look} word={`${members.length} ${look.word.toLowerCase()}`} />
      ))}
    </Group>
  );
  return (
    <Panel title={wordsOf(part)} aside={tally} flush>
      <SideBySide columns={['Change', 'A', 'B']} widths={[22, 39, 39]}>
        {groups
          .flatMap(({ members }) => members)
          .map(({ id, title, kind, fields, usedBy }) => (
            <Fragment key={id}>
              <tr>
                <td>
                  <Status {...looks[kind]} />
                </td>
                <td colSpan={2}>
                  <code>
                    {part === 'cases' ? (
                      <Link to={casePath(id, kind === 'removed' ? left : right)}>{id}</Link>
                    ) : (
                      id
                    )}
                  </code>{' '}
                  <b>{title}</b>
                  {usedBy.length > 0 && (
                    <Dim>
                      Used by {count(usedBy.length, 'case')}: {usedBy.slice(0, NAMED_USERS).join(', ')}
                      {usedBy.length > NAMED_USERS && ' and others'}
                    </Dim>
                  )}
                </td>
              </tr>
              {fields.map((field) => (
                <tr key={field.path.join('\n')} data-below>
                  <th scope="row">{field.path.map(wordsOf).join(' › ')}</th>
                  <Lines text={field.left} other={field.right} mark="del" />
                  <Lines text={field.right} other={field.left} mark="ins" />
                </tr>
              ))}
            </Fragment>
          ))}
      </SideBySide>
    </Panel>
  );
}

/** Marks the lines that the other side lacks. */
function Lines({ text, other, mark }: { text: string | null; other: string | null; mark: 'del' | 'ins' }) {
  const others = new Set(other?.split('\n'));
  const lines = text?.split('\n').map((line, number) => ({ line, number }));
  return (
    <td data-tone={mark === 'del' ? 'bad' : 'good'}>
      {lines?.map(({ line, number }) => {
        const Tag = others.has(line) ? 'span' : mark;
        return (
          <Tag key={number} className={classes.line}>
            {line}
          </Tag>
        );
      }) ?? <i>none</i>}
    </td>
  );
}
