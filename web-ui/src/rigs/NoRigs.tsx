import { Empty } from '../shared/Empty';

export function NoRigs() {
  return (
    <Empty>
      No rigs yet. A rig appears here when <code>busproof agent</code> starts with its rig file.
    </Empty>
  );
}
