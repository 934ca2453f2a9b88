import { useLocalStorage } from '@mantine/hooks';
import { useSession } from '../session/queries';
import { blankDraft, type Draft, type Edit } from './draft';
import type { Subject } from './queries';

const nothingKept = { draft: blankDraft };

/** `crypto.randomUUID` is missing where the dashboard is served without TLS. */
function newId(): string {
  const hex = Array.from(crypto.getRandomValues(new Uint8Array(16)), (octet) =>
    octet.toString(16).padStart(2, '0'),
  );
  return hex.join('').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/**
 * The form's content, which outlasts a reload, an error and an ended session. Its id changes with each edit, so that
 * sending the same content twice makes one sheet.
 */
export function useDraft(subject: Subject) {
  const user = useSession().data?.user;
  const [kept, keep, discard] = useLocalStorage<{ id?: string; draft: Draft }>({
    key: [
      'sheet',
      user,
      subject.device,
      subject.declarationVersion,
      subject.catalogVersion,
      subject.case,
    ].join(' '),
    defaultValue: nothingKept,
    getInitialValueInEffect: false,
  });
  const edit: Edit = (change) => {
    const id = newId();
    keep((before) => ({ id, draft: change({ ...blankDraft, ...before.draft }) }));
  };
  return { id: kept.id, draft: { ...blankDraft, ...kept.draft }, edit, discard };
}
