-- Commands that Kafka has not yet acknowledged.
create table outbox (
    id      bigint generated always as identity primary key,
    lab_id  text not null references lab,
    agent   text not null,
    payload bytea not null
);

-- The events that were stored, so that a repeat is known.
create table event_receipt (
    run_id   uuid not null,
    sequence bigint not null check (sequence > 0),
    attempt  integer not null,
    lab_id   text not null,
    primary key (run_id, attempt, sequence),
    foreign key (run_id, lab_id) references run (id, lab_id)
);

-- No foreign key: a topic may belong to a lab that this database does not know.
create table refused_message (
    id              bigint generated always as identity primary key,
    lab_id          text not null,
    kafka_partition integer not null,
    kafka_offset    bigint not null,
    arrived_at      timestamptz not null,
    reason          text not null,
    payload         bytea not null,
    unique (lab_id, arrived_at, kafka_partition, kafka_offset)
);
