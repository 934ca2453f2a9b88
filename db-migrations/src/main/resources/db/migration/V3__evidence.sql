create table step (
    id         bigint generated always as identity primary key,
    lab_id     text not null,
    run_id     uuid not null,
    attempt    integer not null,
    case_id    text not null,
    number     integer not null,
    phase      text not null,
    title      text not null,
    started_at timestamptz not null,
    ended_at   timestamptz,
    problem    text,
    checks     jsonb not null,
    unique (run_id, attempt, case_id, number),
    foreign key (run_id, lab_id) references run (id, lab_id),
    foreign key (run_id, case_id) references run_case (run_id, case_id)
);

-- The newest result of a case is in force; the earlier ones stay.
create table result (
    id           bigint generated always as identity primary key,
    lab_id       text not null,
    run_id       uuid not null,
    attempt      integer not null,
    case_id      text not null,
    origin       text not null,
    verdict      text not null check (verdict in ('PASS', 'FAIL', 'INCONCLUSIVE', 'ERROR', 'NOT_APPLICABLE', 'NOT_RUN')),
    reason       text not null,
    finding      jsonb,
    measurements jsonb not null,
    attention    text,
    ended_at     timestamptz not null,
    stored_at    timestamptz not null default now(),
    unique (run_id, case_id, attempt, origin),
    foreign key (run_id, lab_id) references run (id, lab_id),
    foreign key (run_id, case_id) references run_case (run_id, case_id),
    constraint the_platform_judges_no_device check (origin <> 'PLATFORM' or verdict in ('ERROR', 'NOT_RUN'))
);

-- No foreign key: it would be checked for each row, and this table takes nearly all writes.
create table telegram (
    run_id      uuid not null,
    number      bigint not null check (number > 0),
    -- Since 1970. A timestamptz ends at microseconds.
    at_nanos    bigint not null,
    attempt     integer not null,
    step        integer not null,
    lab_id      text not null,
    case_id     text not null,
    port        text not null,
    direction   text not null,
    layer       text not null,
    source      text,
    destination text,
    octets      bytea not null,
    primary key (run_id, attempt, number)
);

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception 'Table % is append-only.', tg_table_name using errcode = 'restrict_violation';
end
$$;

create trigger append_only before update or delete or truncate on result
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on telegram
    for each statement execute function refuse_change();
create trigger append_only before delete or truncate on step
    for each statement execute function refuse_change();
create trigger final_once_ended before update on step
    for each row when (old.ended_at is not null) execute function refuse_change();
