alter table run
    add column priority text not null default 'NORMAL' check (priority in ('LOW', 'NORMAL', 'HIGH')),
    add column not_before timestamptz,
    add column expected_millis bigint not null default 0,
    -- Ahead of the same user's other runs, and ahead of all others. Of two, the later move wins.
    add column moved_up_at timestamptz,
    add column put_first_at timestamptz,
    -- Set for a run that takes any rig which holds its device. Its rig_id is then final only once it has started.
    add column rig_needs jsonb,
    add constraint any_rig_needs_a_device check (rig_needs is null or device_id is not null);

create index run_by_rig_and_start on run (rig_id, started_at) where started_at is not null;
create index run_by_turn on run (rig_id, queued_by, started_at) where started_at is not null;
