alter table rig
    -- False while the rig's agent is of a release without health checks.
    add column health_checkable  boolean not null default false,
    -- Why a check is due; null if none is.
    add column health_due        text,
    -- The check that the agent was asked for and has not answered.
    add column health_check      uuid,
    add column health_asked_at   timestamptz,
    add column health_checked_at timestamptz,
    add column health_problem    text;

create table health_check (
    id         uuid primary key,
    lab_id     text not null,
    rig_id     uuid not null,
    cause      text not null,
    checked_at timestamptz not null,
    problem    text,
    foreign key (rig_id, lab_id) references rig (id, lab_id)
);
create index health_check_by_rig on health_check (rig_id, checked_at);
