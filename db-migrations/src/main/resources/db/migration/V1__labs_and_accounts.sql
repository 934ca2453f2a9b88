create table lab (
    id              text primary key check (id ~ '^[a-z0-9][a-z0-9-]{0,39}$'),
    name            text not null,
    -- The lab's Kafka password is derived from this and a secret that the database does not hold.
    kafka_salt      text not null,
    last_run_number bigint not null,
    created_at      timestamptz not null
);

create table account (
    id            uuid primary key,
    name          text not null unique,
    password_hash text not null,
    role          text not null,
    lab_id        text references lab,
    created_at    timestamptz not null,
    constraint only_an_admin_has_no_lab check ((role = 'ADMIN') = (lab_id is null))
);

create table browser_session (
    secret_hash text primary key,
    account_id  uuid not null references account,
    expires_at  timestamptz not null
);

create table api_token (
    id          uuid primary key,
    account_id  uuid not null references account,
    name        text not null,
    secret_hash text not null unique,
    created_at  timestamptz not null,
    revoked_at  timestamptz
);
create index api_token_by_account on api_token (account_id);
