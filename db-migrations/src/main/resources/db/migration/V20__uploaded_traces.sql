-- Traces that users bring. They are no evidence of a run, so they can be deleted.
create table uploaded_trace (
    id          uuid primary key,
    lab_id      text not null references lab,
    name        text not null,
    size        integer not null,
    sha256      text not null,
    reading     jsonb not null,
    uploaded_by uuid not null references account,
    uploaded_at timestamptz not null
);

create index on uploaded_trace (lab_id, uploaded_at desc);

-- Apart, so that a list does not load it.
create table uploaded_content (
    trace_id uuid primary key references uploaded_trace on delete cascade,
    file     bytea not null,
    findings jsonb not null
);

create table uploaded_telegram (
    trace_id    uuid not null references uploaded_trace on delete cascade,
    number      integer not null,
    place       bigint not null,
    at_nanos    bigint,
    port        text not null,
    direction   text,
    layer       text not null,
    source      text,
    destination text,
    octets      bytea not null,
    snapped     boolean not null,
    primary key (trace_id, number)
);
