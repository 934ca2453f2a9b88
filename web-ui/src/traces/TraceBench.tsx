import { Button, Splitter } from '@mantine/core';
import { XIcon } from '@primer/octicons-react';
import { useMemo } from 'react';
import { useSearchParams } from 'react-router';
import page from '../run/RunPage.module.css';
import { numberIn } from '../run/selection';
import inspector from '../run/telegram/Inspector.module.css';
import { TelegramView } from '../run/telegram/TelegramView';
import { TraceView } from '../run/trace/TraceView';
import { Empty } from '../shared/Empty';
import { groupBy } from '../shared/groupBy';
import { Notice } from '../shared/Notice';
import { Status } from '../shared/Status';
import { FindingList } from './FindingList';
import { isDefect, nameOfKind } from './names';
import { type TraceFinding, type UploadedTrace, useTelegrams, useUploadedTelegram } from './queries';
import { uploadLook } from './uploadLook';

const divider = { withHandle: false, lineSize: 1, handleColor: 'var(--border)' };

export function TraceBench({ upload, findings }: { upload: UploadedTrace; findings: TraceFinding[] }) {
  const [params] = useSearchParams();
  const { trace, loading, error, retry } = useTelegrams(upload.id);
  const chosen = numberIn(params, 'telegram');
  const byTelegram = useMemo(
    () =>
      new Map(
        groupBy(findings, ({ telegram }) => String(telegram)).map(([key, group]) => [Number(key), group]),
      ),
    [findings],
  );
  return (
    <Splitter h="100%" {...divider} getHandleProps={() => ({ 'aria-label': 'Width of the findings' })}>
      <Splitter.Pane defaultSize={28} min={15} className={page.pane}>
        <FindingList upload={upload} findings={findings} chosen={chosen} />
      </Splitter.Pane>
      <Splitter.Pane defaultSize={72} min={30} className={page.pane}>
        <Splitter
          orientation="vertical"
          className={page.fill}
          {...divider}
          getHandleProps={() => ({ 'aria-label': 'Height of the trace' })}
        >
          <Splitter.Pane defaultSize={53} min={15} className={page.pane}>
            {error && (
              <Notice
                tone="bad"
                action={
                  <Button size="compact-xs" variant="default" onClick={retry}>
                    Try again
                  </Button>
                }
              >
                Could not load all telegrams. {error.message}
              </Notice>
            )}
            <TraceView
              trace={trace}
              loading={loading}
              look={uploadLook(upload, byTelegram, chosen, trace.hasDirections)}
              chosen={chosen}
              whenEmpty={error ? '' : 'The file holds no KNX telegram.'}
            />
          </Splitter.Pane>
          <Splitter.Pane defaultSize={47} min={15} className={page.pane}>
            {chosen === undefined ? (
              <Empty>Choose a telegram or a finding to see its fields and octets.</Empty>
            ) : (
              <Chosen
                id={upload.id}
                number={chosen}
                field={params.get('field') ?? undefined}
                findings={byTelegram.get(chosen) ?? []}
              />
            )}
          </Splitter.Pane>
        </Splitter>
      </Splitter.Pane>
    </Splitter>
  );
}

interface ChosenProps {
  id: string;
  number: number;
  field: string | undefined;
  findings: TraceFinding[];
}

function Chosen({ id, number, field, findings }: ChosenProps) {
  const beyondDefects = findings.filter((finding) => !isDefect(finding));
  return (
    <TelegramView query={useUploadedTelegram(id, number)} number={number} field={field} checks={[]}>
      {beyondDefects.length > 0 && (
        <ul className={inspector.remarks} aria-label="Findings of this telegram">
          {beyondDefects.map(({ kind, message }) => (
            <li key={message}>
              <Status icon={XIcon} word={`${nameOfKind(kind)}:`} tone="bad" /> {message}
            </li>
          ))}
        </ul>
      )}
    </TelegramView>
  );
}
