create table sequence_file (
    id         uuid primary key,
    lab_id     text not null references lab,
    name       text not null,
    -- The number of its newest version.
    newest     integer not null,
    retired_at timestamptz,
    unique (lab_id, name)
);

create table sequence_version (
    id          uuid primary key,
    file_id     uuid not null references sequence_file,
    number      integer not null,
    size        integer not null,
    sha256      text not null,
    includes    jsonb not null,
    cases       jsonb not null,
    uploaded_by uuid not null references account,
    uploaded_at timestamptz not null,
    unique (file_id, number)
);

-- Apart, so that a list does not load it.
create table sequence_content (
    version_id uuid primary key references sequence_version,
    -- The octets as they were uploaded, and the text that was read from them and is run.
    file       bytea not null,
    text       text not null
);

-- A run holds either cases of the standard or a lab's own. One of the latter has a row here.
create table run_sequences (
    run_id    uuid primary key references run,
    own_cases jsonb not null
);

create trigger append_only before update or delete or truncate on sequence_version
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on sequence_content
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on run_sequences
    for each statement execute function refuse_change();

-- Own cases get their place in the tallies when they first run, under the lock that guards the catalog's.
create function number_own_cases() returns trigger language plpgsql as $$
declare
    ids text[] := array(select entry ->> 'id' from jsonb_array_elements(new.own_cases -> 'cases') entry);
begin
    if exists (select unnest(ids) except select case_id from case_number) then
        lock table catalog_version in share row exclusive mode;
        insert into case_number
        select id, (select count(*) from case_number) + row_number() over (order by id)
        from (select unnest(ids) except select case_id from case_number) unnumbered (id);
    end if;
    return null;
end
$$;

create trigger number_own_cases after insert on run_sequences for each row execute function number_own_cases();

-- A reference device that the lab's agents simulate for tries. It takes runs as a rig does, and is listed as none.
alter table rig add column for_tries boolean not null default false;
