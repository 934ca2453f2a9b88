-- What a campaign fixes. It lists no runs: its evidence is whatever matches, so that nobody can leave any out.
create table campaign (
    id                  uuid primary key,
    lab_id              text not null references lab,
    number              bigint not null,
    device_id           uuid not null,
    declaration_version integer not null,
    catalog_version     text not null references catalog_version,
    -- Ids of suites, sections or cases.
    scope               jsonb not null,
    unique (lab_id, number),
    foreign key (device_id, lab_id) references device (id, lab_id),
    foreign key (device_id, declaration_version) references device_declaration
);
create index campaign_by_device on campaign (device_id);
create index declaration_by_serial on device_declaration (lower(serial));

-- All that people do to a campaign. Each event follows from the state of the one before, and of two that race for a
-- number, one loses.
create table campaign_event (
    id           uuid primary key,
    campaign_id  uuid not null references campaign,
    number       integer not null check (number > 0),
    previous     integer generated always as (nullif(number - 1, 0)) stored,
    kind         text not null,
    state_before text,
    state        text not null,
    actor_id     uuid not null references account,
    at           timestamptz not null,
    note         text not null,
    particulars  jsonb,
    lab_id       text references lab,
    case_id      text,
    ruling       text check (ruling in ('WAIVE', 'PASS', 'FAIL', 'RETRACT')),
    -- The keys of the attempts that the actor had before them.
    seen         jsonb not null,
    unique (campaign_id, number),
    unique (campaign_id, number, state),
    unique (campaign_id, lab_id),
    unique (id, campaign_id, kind),
    foreign key (campaign_id, previous, state_before) references campaign_event (campaign_id, number, state),
    constraint only_the_first_follows_nothing check ((number = 1) = (state_before is null)),
    constraint a_known_step check ((kind, coalesce(state_before, ''), state) in (
        ('OPENED', '', 'OPEN'),
        ('DESCRIBED', 'OPEN', 'OPEN'),
        ('LAB_ADDED', 'OPEN', 'OPEN'),
        ('LAB_ADDED', 'SUBMITTED', 'SUBMITTED'),
        ('SUBMITTED', 'OPEN', 'SUBMITTED'),
        ('DECIDED', 'SUBMITTED', 'SUBMITTED'),
        ('RETURNED', 'SUBMITTED', 'OPEN'),
        ('APPROVED', 'SUBMITTED', 'APPROVED'),
        ('WITHDRAWN', 'OPEN', 'WITHDRAWN'),
        ('REOPENED', 'APPROVED', 'OPEN'),
        ('REOPENED', 'WITHDRAWN', 'OPEN'))),
    constraint an_event_is_whole check (
        (kind in ('OPENED', 'DESCRIBED')) = (particulars is not null)
        and (kind = 'LAB_ADDED') = (lab_id is not null)
        and num_nonnulls(case_id, ruling) = case kind when 'DECIDED' then 2 else 0 end),
    constraint a_reason_is_given check (kind not in ('DECIDED', 'RETURNED', 'WITHDRAWN', 'REOPENED') or btrim(note) <> '')
);
create index campaign_event_by_lab on campaign_event (lab_id) where lab_id is not null;

create table campaign_approval (
    -- That of its event.
    id          uuid primary key,
    campaign_id uuid not null references campaign,
    kind        text not null default 'APPROVED' check (kind = 'APPROVED'),
    edition     integer not null check (edition > 0),
    snapshot    jsonb not null,
    unique (campaign_id, edition),
    foreign key (id, campaign_id, kind) references campaign_event (id, campaign_id, kind)
);

create trigger append_only before update or delete or truncate on campaign
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on campaign_event
    for each statement execute function refuse_change();
create trigger append_only before update or delete or truncate on campaign_approval
    for each statement execute function refuse_change();
