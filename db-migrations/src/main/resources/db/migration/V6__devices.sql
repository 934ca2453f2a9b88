create table device (
    id          uuid primary key,
    lab_id      text not null references lab,
    customer_id uuid references account,
    -- The rig that holds the device, or null while it is on the shelf. A rig holds one device at a time.
    rig_id      uuid unique,
    -- The newest of its declarations.
    version     integer not null,
    created_at  timestamptz not null,
    unique (id, lab_id),
    foreign key (rig_id, lab_id) references rig (id, lab_id)
);
create index device_by_lab on device (lab_id);
create index device_by_customer on device (customer_id) where customer_id is not null;

-- A version also holds what the device is, so that new firmware never rewrites what an old run tested.
create table device_declaration (
    device_id        uuid not null references device,
    version          integer not null check (version > 0),
    manufacturer     text not null,
    model            text not null,
    serial           text not null,
    hardware_version text not null,
    firmware_version text not null,
    declaration      jsonb not null,
    parameters       jsonb not null,
    catalog_version  text not null references catalog_version,
    note             text not null,
    created_by       uuid not null references account,
    created_at       timestamptz not null,
    primary key (device_id, version)
);
create trigger append_only before update or delete or truncate on device_declaration
    for each statement execute function refuse_change();

alter table device add foreign key (id, version) references device_declaration deferrable initially deferred;

alter table run
    add column device_id uuid,
    add column declaration_version integer,
    add foreign key (device_id, lab_id) references device (id, lab_id),
    add foreign key (device_id, declaration_version) references device_declaration match full;
create index run_by_device on run (device_id, queued_at) where device_id is not null;
