-- Each change to a piece of equipment is a new version. Its tag stays, because rig files name it.
create table equipment_entry (
    id           uuid primary key,
    equipment_id uuid not null,
    version      integer not null check (version > 0),
    lab_id       text not null references lab,
    tag          text not null,
    particulars  jsonb not null,
    created_by   uuid not null references account,
    created_at   timestamptz not null,
    unique (equipment_id, version)
);
create unique index equipment_tag_is_unique on equipment_entry (lab_id, lower(tag)) where version = 1;
create index equipment_entry_by_tag on equipment_entry (lab_id, lower(tag));

alter table run add column used_equipment jsonb not null default '[]';
alter table result add column measured jsonb;

-- Files come before their sheet does, so that a sheet is submitted whole or not at all.
create table sheet_file (
    id         uuid primary key,
    device_id  uuid not null references device,
    name       text not null,
    media_type text not null,
    content    bytea not null,
    size       integer generated always as (octet_length(content)) stored,
    sha256     text generated always as (encode(sha256(content), 'hex')) stored,
    added_by   uuid not null references account,
    added_at   timestamptz not null
);
create index sheet_file_by_device on sheet_file (device_id);

-- A case done without a rig. A correction is another sheet.
create table sheet (
    id                  uuid primary key,
    lab_id              text not null,
    number              bigint not null,
    device_id           uuid not null,
    declaration_version integer not null,
    catalog_version     text not null references catalog_version,
    case_id             text not null,
    verdict             text not null check (verdict in ('PASS', 'FAIL', 'INCONCLUSIVE', 'NOT_APPLICABLE')),
    reason              text not null,
    simulated           boolean not null,
    measured            jsonb,
    answers             jsonb not null,
    files               jsonb not null,
    equipment           jsonb not null,
    warnings            jsonb not null,
    note                text not null,
    performed_on        date not null,
    submitted_by        uuid not null references account,
    submitted_at        timestamptz not null,
    unique (lab_id, number),
    foreign key (device_id, lab_id) references device (id, lab_id),
    foreign key (device_id, declaration_version) references device_declaration
);
create index sheet_by_device on sheet (device_id, submitted_at);

create trigger append_only before update or delete or truncate on equipment_entry
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on sheet_file
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on sheet
    for each statement execute function refuse_change();
