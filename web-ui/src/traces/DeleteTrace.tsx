import { useNavigate } from 'react-router';
import { useMay } from '../session/may';
import { ConfirmButton } from '../shared/ConfirmButton';
import { type UploadedTrace, useDeleteTrace } from './queries';

export function DeleteTrace({ trace, leave = false }: { trace: UploadedTrace; leave?: boolean }) {
  const navigate = useNavigate();
  const remove = useDeleteTrace(trace.id, () => {
    if (leave) void navigate('/traces', { replace: true });
  });
  if (!useMay().operate) return null;
  return (
    <ConfirmButton label="Delete" question="Delete this trace?" answer="Delete the trace" action={remove}>
      {trace.name} and its findings are deleted for the whole lab, and links to it stop working.
    </ConfirmButton>
  );
}
