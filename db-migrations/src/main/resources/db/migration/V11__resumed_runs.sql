-- The number of the last telegram of the earlier attempts; null in the first.
alter table run add column resumed_after bigint;

-- The attempt that is to judge the case, or has judged it. Results of earlier ones are no longer in force.
alter table run_case add column attempt integer not null default 1;

-- Numbers count on across the attempts of a run.
alter table telegram drop constraint telegram_pkey, add primary key (run_id, number);

-- What a run's row said of an attempt when the run was resumed.
create table earlier_attempt (
    id               bigint generated always as identity primary key,
    lab_id           text not null,
    run_id           uuid not null,
    attempt          integer not null,
    agent            text not null,
    software_version text,
    started_at       timestamptz,
    ended_at         timestamptz,
    reason           text,
    last_telegram    bigint not null,
    resumed_by       uuid not null references account,
    resumed_at       timestamptz not null,
    unique (run_id, attempt),
    foreign key (run_id, lab_id) references run (id, lab_id)
);

-- Events of an earlier attempt that came after the run was resumed. They are kept, and change no result.
create table late_event (
    id         bigint generated always as identity primary key,
    lab_id     text not null,
    run_id     uuid not null,
    attempt    integer not null,
    sequence   bigint not null,
    arrived_at timestamptz not null,
    -- These three are set for the end of a case.
    case_id    text,
    verdict    text,
    reason     text,
    message    text not null,
    unique (run_id, attempt, sequence),
    foreign key (run_id, attempt) references earlier_attempt (run_id, attempt)
);

create trigger append_only before update or delete or truncate on earlier_attempt
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on late_event
    for each statement execute function refuse_change();
