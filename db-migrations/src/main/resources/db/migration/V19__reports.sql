create table signing_key (
    id                  text primary key,
    public_key          text not null,
    -- Encrypted under the installation's secret.
    wrapped_private_key bytea,
    created_at          timestamptz not null,
    retired_at          timestamptz,
    constraint a_retired_key_cannot_sign check ((retired_at is null) = (wrapped_private_key is not null))
);
create unique index one_key_signs on signing_key ((true)) where retired_at is null;

create trigger append_only before delete or truncate on signing_key
    for each statement execute function refuse_change();
create trigger only_retired before update on signing_key
    for each row when (old.retired_at is not null or new.retired_at is null
        or (old.id, old.public_key, old.created_at) <> (new.id, new.public_key, new.created_at))
    execute function refuse_change();

create table report (
    id              uuid primary key,
    lab_id          text not null references lab,
    serial          integer not null check (serial > 0),
    -- Each report needs the one before it, so a lab's numbers have no gaps.
    follows         integer generated always as (nullif(serial - 1, 0)) stored,
    number          text not null unique,
    campaign_id     uuid not null references campaign,
    campaign_number bigint not null,
    approval_id     uuid not null unique references campaign_approval,
    edition         integer not null,
    device_id       uuid not null references device,
    item            text not null,
    customer        text not null,
    conclusion      text not null,
    simulated       boolean not null,
    replaces        uuid unique references report,
    amendment       jsonb,
    authorised_by   text not null,
    issued_by       text not null,
    issued_at       timestamptz not null,
    signing_key     text not null references signing_key,
    bundle_size     bigint not null,
    bundle_sha256   text not null,
    files           jsonb not null,
    unique (lab_id, serial),
    foreign key (lab_id, follows) references report (lab_id, serial),
    constraint an_amendment_says_why check ((replaces is null) = (amendment is null))
);
create index report_by_campaign on report (campaign_id);
create index report_by_time on report (issued_at);

-- The octets as they were issued, in pieces that fit into memory. They are written before their report.
create table report_chunk (
    report_id uuid not null references report deferrable initially deferred,
    download  text not null check (download in ('BUNDLE', 'PDF')),
    position  integer not null,
    content   bytea not null,
    primary key (report_id, download, position)
);

create function refuse_late_chunk() returns trigger language plpgsql as $$
begin
    if exists (select 1 from report where id = new.report_id) then
        raise exception 'Nothing is added to an issued report.' using errcode = 'restrict_violation';
    end if;
    return new;
end
$$;

create trigger append_only before update or delete or truncate on report
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on report_chunk
    for each statement execute function refuse_change();
create trigger final_once_issued before insert on report_chunk
    for each row execute function refuse_late_chunk();
