alter table run add column prompt_timeout_seconds integer not null default 600 check (prompt_timeout_seconds >= 0);

create table prompt (
    id          uuid primary key,
    lab_id      text not null,
    run_id      uuid not null,
    attempt     integer not null,
    number      integer not null,
    case_id     text not null,
    step        integer not null,
    text        text not null,
    choices     jsonb not null,
    asked_at    timestamptz not null,
    expires_at  timestamptz not null,
    choice      text,
    answered_by uuid references account,
    answered_at timestamptz,
    -- The agent's word. An answer counted only if this says so, since it may have come too late.
    outcome     text check (outcome in ('ANSWERED', 'UNANSWERED', 'WITHDRAWN')),
    unique (run_id, attempt, number),
    foreign key (run_id, lab_id) references run (id, lab_id),
    foreign key (run_id, case_id) references run_case (run_id, case_id),
    constraint an_answer_is_whole check (num_nulls(choice, answered_by, answered_at) in (0, 3))
);
create index prompt_open on prompt (lab_id, asked_at) where outcome is null and choice is null;

create trigger append_only before delete or truncate on prompt
    for each statement execute function refuse_change();
create trigger final_once_ended before update on prompt
    for each row when (old.outcome is not null) execute function refuse_change();
create trigger answered_once before update of choice, answered_by, answered_at on prompt
    for each row when (old.choice is not null) execute function refuse_change();

create table prompt_file (
    id         uuid primary key,
    prompt_id  uuid not null references prompt,
    name       text not null,
    media_type text not null,
    content    bytea not null,
    size       integer generated always as (octet_length(content)) stored,
    sha256     text generated always as (encode(sha256(content), 'hex')) stored,
    added_by   uuid not null references account,
    added_at   timestamptz not null,
    unique (prompt_id, sha256)
);

-- A wrong photo can be taken back until the prompt is over. From then on it is evidence.
create function keep_evidence() returns trigger language plpgsql as $$
begin
    if exists (select 1 from prompt where id = old.prompt_id and (choice is not null or outcome is not null)) then
        raise exception 'The files of a prompt that is over stay.' using errcode = 'restrict_violation';
    end if;
    return old;
end
$$;

create trigger append_only before update or truncate on prompt_file
    for each statement execute function refuse_change();
create trigger final_once_ended before delete on prompt_file
    for each row execute function keep_evidence();
