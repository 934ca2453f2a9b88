create table catalog_version (
    version   text primary key,
    content   jsonb not null,
    stored_at timestamptz not null
);

create table rig (
    id               uuid primary key,
    lab_id           text not null references lab,
    name             text not null,
    agent            text not null,
    setup            jsonb not null,
    software_version text not null,
    catalog_version  text not null,
    last_seen_at     timestamptz not null,
    -- Why the agent took the rig away; null while it offers it.
    withdrawal       text,
    attention        text,
    -- Also names an interrupted run on which a late agent still works.
    run_id           uuid,
    unique (lab_id, name),
    unique (id, lab_id)
);

create table run (
    id                  uuid primary key,
    lab_id              text not null references lab,
    number              bigint not null,
    rig_id              uuid not null,
    rig_name            text not null,
    rig_setup           jsonb not null,
    simulated           boolean not null,
    suite               text,
    case_count          integer not null,
    catalog_version     text not null references catalog_version,
    declaration         jsonb not null,
    parameters          jsonb not null,
    seed                bigint not null,
    software_version    text,
    state               text not null check (state in ('QUEUED', 'RUNNING', 'FINISHED', 'CANCELLED', 'INTERRUPTED')),
    reason              text,
    attempt             integer not null,
    agent               text,
    accepted            boolean not null,
    commanded_at        timestamptz,
    lease_expires_at    timestamptz,
    -- The number of the agent's last event, once that has come.
    final_sequence      bigint,
    -- Rises with each change that viewers are shown. Changes hold the rig's lock, so it rises in commit order.
    revision            bigint not null,
    queued_by           uuid not null references account,
    queued_at           timestamptz not null,
    cancel_requested_by uuid references account,
    started_at          timestamptz,
    ended_at            timestamptz,
    unique (lab_id, number),
    unique (id, lab_id),
    foreign key (rig_id, lab_id) references rig (id, lab_id),
    constraint a_running_run_has_a_lease check (state <> 'RUNNING' or lease_expires_at is not null)
);
create unique index one_running_run_per_rig on run (rig_id) where state = 'RUNNING';
create index run_queue on run (rig_id, number) where state = 'QUEUED';
create index run_by_age on run (queued_at);
create index run_by_lab_and_age on run (lab_id, queued_at);
create index run_by_end on run (ended_at) where ended_at is not null;

alter table rig add foreign key (run_id) references run deferrable initially deferred;

create table run_case (
    id         bigint generated always as identity primary key,
    lab_id     text not null,
    run_id     uuid not null,
    case_id    text not null,
    position   integer not null,
    started_at timestamptz,
    -- The run's revision when the case last changed.
    revision   bigint not null,
    unique (run_id, case_id),
    foreign key (run_id, lab_id) references run (id, lab_id)
);
