alter table lab add column time_zone text not null default 'UTC';

alter table account
    drop constraint only_an_admin_has_no_lab,
    add constraint a_known_role check (role in ('ADMIN', 'REVIEWER', 'MANAGER', 'ENGINEER', 'CUSTOMER')),
    add constraint only_the_body_has_no_lab check ((role in ('ADMIN', 'REVIEWER')) = (lab_id is null)),
    add column disabled_at timestamptz;

create table audit_entry (
    -- Orders the entries. It is never shown, since its gaps would tell a lab how busy the others are.
    position bigint generated always as identity unique,
    id       uuid primary key,
    at       timestamptz not null default clock_timestamp(),
    actor    text not null,
    -- The name of the API token that the actor used, if any.
    token    text,
    lab_id   text references lab,
    action   text not null,
    summary  text not null
);
create index audit_entry_by_lab on audit_entry (lab_id, position);

create trigger append_only before update or delete or truncate on audit_entry
    for each statement execute function refuse_change();
