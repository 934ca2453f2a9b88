-- Statistics and the list of runs read one narrow row for each run, where the results are a hundred times as many.
-- All that is here is derived, and is no evidence.

-- The place of a case in the bit strings of a tally, from 1.
create table case_number (
    case_id text primary key,
    number  integer not null unique
);

create function number_cases() returns void language sql as $$
    insert into case_number
    select id, (select count(*) from case_number) + row_number() over (order by id)
    from (select entry ->> 'id' from catalog_version, jsonb_array_elements(content -> 'cases') entry
          except select case_id from case_number) unnumbered (id)
$$;

-- Whoever stores a version holds the lock of that table, so no two sessions count at once.
create function number_new_cases() returns trigger language plpgsql as $$
begin
    perform number_cases();
    return null;
end
$$;

create trigger number_cases after insert on catalog_version for each statement execute function number_new_cases();
select number_cases();

create view result_in_force as
select x.id, x.run_id, x.case_id, x.attempt, x.verdict, x.reason
from result x
where not exists (select 1 from result later
                  where later.run_id = x.run_id and later.case_id = x.case_id and later.id > x.id)
  and not exists (select 1 from run_case again
                  where again.run_id = x.run_id and again.case_id = x.case_id and again.attempt > x.attempt);

-- A run has a row for each of its suites, and one with the suite '' for all of its cases.
create view live_tally as
select r.id as run_id, part.suite, r.lab_id, r.rig_name, r.device_id, d.firmware_version as firmware,
       r.simulated, r.state, r.queued_at, r.ended_at,
       -- Null for a run that never started.
       (select greatest(0, 1000 * extract(epoch from first_start - greatest(r.queued_at, r.not_before)))::bigint
        from least(r.started_at, (select min(started_at) from earlier_attempt where run_id = r.id)) first_start
        where first_start is not null) as wait_millis,
       (select sum(greatest(0, 1000 * extract(epoch from ended_at - started_at)))::bigint
        from (select r.started_at, r.ended_at
              union all select started_at, ended_at from earlier_attempt where run_id = r.id) attempts) as busy_millis,
       verdicts.*
from run r
left join device_declaration d on d.device_id = r.device_id and d.version = r.declaration_version
cross join lateral (select '' union all select distinct split_part(case_id, '/', 1) from run_case where run_id = r.id)
    part (suite)
cross join lateral (
    select count(*) filter (where verdict = 'PASS')::integer as pass,
           count(*) filter (where verdict = 'FAIL')::integer as fail,
           count(*) filter (where verdict = 'INCONCLUSIVE')::integer as inconclusive,
           count(*) filter (where verdict = 'ERROR')::integer as error,
           count(*) filter (where verdict = 'NOT_APPLICABLE')::integer as not_applicable,
           count(*) filter (where verdict = 'NOT_RUN')::integer as not_run,
           coalesce(bit_or(own_bit) filter (where verdict = 'PASS'), B'')::varbit as passed_bits,
           coalesce(bit_or(own_bit) filter (where verdict = 'FAIL'), B'')::varbit as failed_bits,
           -- The same as failed_bits, for counting by case.
           coalesce(array_agg(number) filter (where verdict = 'FAIL'), '{}') as failed_numbers
    from (select x.verdict, n.number,
                 set_bit(repeat('0', (select max(number) from case_number))::varbit, n.number - 1, 1) as own_bit
          from result_in_force x
          left join case_number n using (case_id)
          where x.run_id = r.id and part.suite in ('', split_part(x.case_id, '/', 1))) judged) verdicts;

create table run_tally as select * from live_tally where ended_at is not null;
alter table run_tally add primary key (run_id, suite), add foreign key (run_id) references run;
create index run_tally_by_end on run_tally (suite, ended_at);
create index run_tally_by_device on run_tally (device_id, firmware) where device_id is not null;

create function renew_tally() returns trigger language plpgsql as $$
begin
    delete from run_tally where run_id = new.id;
    insert into run_tally select * from live_tally where run_id = new.id and ended_at is not null;
    return null;
end
$$;

-- A late result and a resumption change the run's row too. The triggers wait for the commit, when the results are in.
create constraint trigger tally_new after insert on run deferrable initially deferred
    for each row when (new.ended_at is not null) execute function renew_tally();
create constraint trigger tally_changed after update on run deferrable initially deferred
    for each row when (old.ended_at is not null or new.ended_at is not null) execute function renew_tally();

create index run_open on run (queued_at) where ended_at is null;

-- Every run, whether it is over or not.
create view any_tally as select * from run_tally union all select * from live_tally where ended_at is null;
