alter table account
    -- Null until an invitation is accepted, and for those who sign in through the identity provider.
    alter column password_hash drop not null,
    add column full_name text not null default '',
    add column provider_issuer text,
    add column provider_subject text,
    add column last_sign_in_at timestamptz,
    add unique (provider_issuer, provider_subject);
create index browser_session_by_account on browser_session (account_id);

create table invitation (
    account_id  uuid primary key references account,
    secret_hash text not null unique,
    issued_by   uuid not null references account,
    expires_at  timestamptz not null
);

alter table api_token
    -- Null only for the token in the installation's configuration.
    add column expires_at timestamptz,
    add column last_used_at timestamptz;
update api_token set expires_at = now() + interval '90 days'
    where not (name = 'Installation' and account_id in (select id from account where name = 'admin'));

create table sign_in_failure (
    id        uuid primary key,
    address   text not null,
    -- Hashed, because people type passwords into the wrong field.
    name_hash text not null,
    ends_at   timestamptz not null
);
create index sign_in_failure_by_address on sign_in_failure (address);

create table agent (
    id              uuid primary key,
    lab_id          text not null references lab,
    name            text not null,
    code_hash       text not null unique,
    code_expires_at timestamptz not null,
    issued_by       uuid not null references account,
    -- Of the secret that the agent chose when it enrolled.
    secret_hash     text unique,
    enrolled_at     timestamptz,
    revoked_at      timestamptz,
    -- When Kafka confirmed that the revoked agent's user and ACLs are gone.
    cut_off_at      timestamptz,
    check ((secret_hash is null) = (enrolled_at is null))
);
create unique index one_agent_per_name on agent (lab_id, name) where revoked_at is null;
