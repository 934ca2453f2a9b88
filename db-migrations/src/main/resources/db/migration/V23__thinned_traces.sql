-- A row here is the only way to delete telegrams. It takes all of its run's, and stays as the record of that.
create table thinned_trace (
    run_id     uuid primary key references run,
    thinned_at timestamptz not null default now(),
    telegrams  bigint not null
);

-- An interrupted run may be resumed, and an agent whose last event has not come may deliver more. A campaign gathers
-- all runs of its specimen and firmware from any register, and can be reopened. Each report has a campaign.
create view thinnable_run as
select r.id, r.lab_id, r.number, r.ended_at
from run r
where r.state in ('FINISHED', 'CANCELLED')
  and r.final_sequence is not null
  and not exists (
      select 1
      from device_declaration tested
      join device_declaration twin
          on lower(twin.serial) = lower(tested.serial)
          and lower(twin.manufacturer) = lower(tested.manufacturer)
          and lower(twin.model) = lower(tested.model)
          and lower(twin.hardware_version) = lower(tested.hardware_version)
          and lower(twin.firmware_version) = lower(tested.firmware_version)
      join campaign c on c.device_id = twin.device_id and c.declaration_version = twin.version
      where tested.device_id = r.device_id and tested.version = r.declaration_version)
  and not exists (select 1 from thinned_trace where run_id = r.id);

create function thin_trace() returns trigger language plpgsql as $$
declare
    deleted bigint;
begin
    if current_setting('transaction_isolation') <> 'read committed' then
        raise exception 'A trace is thinned only under read committed, which sees the newest campaigns.'
            using errcode = 'restrict_violation';
    end if;
    -- A campaign is thus either seen below, or opens afterwards and sees that the run is thinned.
    lock table campaign in share mode;
    if not exists (select 1 from thinnable_run where id = new.run_id) then
        raise exception 'The trace of run % stays: the run may go on, a campaign or report may cite it, or it is thinned.',
            new.run_id using errcode = 'restrict_violation';
    end if;
    delete from telegram where run_id = new.run_id;
    get diagnostics deleted = row_count;
    new.telegrams := deleted;
    return new;
end
$$;

create trigger thin_trace before insert on thinned_trace for each row execute function thin_trace();
create trigger append_only before update or delete or truncate on thinned_trace
    for each statement execute function refuse_change();

drop trigger append_only on telegram;
create trigger append_only before update or truncate on telegram
    for each statement execute function refuse_change();
create trigger deleted_only_by_thinning before delete on telegram
    for each statement when (pg_trigger_depth() = 0) execute function refuse_change();
