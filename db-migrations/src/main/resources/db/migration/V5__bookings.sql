create extension if not exists btree_gist;

create table booking (
    id           uuid primary key,
    lab_id       text not null,
    rig_id       uuid not null,
    kind         text not null check (kind in ('BOOKING', 'MAINTENANCE')),
    holder_id    uuid not null references account,
    starts_at    timestamptz not null,
    ends_at      timestamptz not null,
    note         text not null,
    -- Rises with each change, so that calendar apps take the newer entry.
    revision     integer not null,
    changed_at   timestamptz not null,
    cancelled_at timestamptz,
    foreign key (rig_id, lab_id) references rig (id, lab_id),
    constraint a_booking_ends_after_it_starts check (starts_at < ends_at),
    -- The range leaves out its end, so a slot may begin as another ends.
    constraint one_booking_at_a_time
        exclude using gist (rig_id with =, tstzrange(starts_at, ends_at) with &&) where (cancelled_at is null)
);
create index booking_by_end on booking (ends_at) where cancelled_at is null;

create table calendar_feed (
    id          uuid primary key,
    account_id  uuid not null references account,
    -- Null for the account's own bookings on all rigs.
    rig_id      uuid references rig,
    secret_hash text not null unique,
    created_at  timestamptz not null,
    fetched_at  timestamptz
);
create index calendar_feed_by_account on calendar_feed (account_id);
