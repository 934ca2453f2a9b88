-- 100,000 runs of the whole KNXnet/IP suite that ended in 2019: 10 labs, 200 rigs, 2,000 devices with 3 firmwares each.
-- Runs and tallies are written, but not the 11 million results, which none of the measured routes adds up.
set session_replication_role = replica;
select setseed(0.5);

insert into lab (id, name, kafka_salt, last_run_number, created_at)
select 'many-' || n, 'Lab ' || n, '', 200000, now() from generate_series(0, 9) n;

insert into device (id, lab_id, version, created_at)
select md5('device' || n)::uuid, 'many-' || n % 10, 1, now() from generate_series(0, 1999) n;

insert into device_declaration
select id, 1, 'Example', 'Router', id, 'A', '1', '{}', '{}', (select min(version) from catalog_version), '',
       (select id from account where name = 'admin'), now()
from device where lab_id like 'many-%';

create temporary table made as
select n, md5('run' || n)::uuid as id, 'many-' || n % 10 as lab_id, 'rig-' || n % 200 as rig_name,
       md5('device' || n % 2000)::uuid as device_id, (1 + n / 33334)::text as firmware,
       timestamptz '2019-01-01Z' + n * interval '315 s' as ended_at, (1000 * exp(random() * 9))::bigint as wait_millis,
       -- Two in three runs fail a case that their device always fails, and one in ten also fails one by chance.
       array_remove(array[case when n % 2000 % 3 > 0 then 1 + n % 2000 % 40 end,
                          case when random() < 0.1 then 41 + (random() * 70)::integer end], null) as failed
from generate_series(0, 99999) n;

insert into run (id, lab_id, number, rig_id, rig_name, rig_setup, simulated, case_count, catalog_version, declaration,
                 parameters, seed, state, attempt, accepted, revision, queued_by, queued_at, started_at, ended_at,
                 device_id, declaration_version)
select id, lab_id, n + 1, md5(rig_name)::uuid, rig_name,
       '{"description": "", "device": "", "simulated": false, "isolated": true, "equipment": [], "declaration": {}, "parameters": {}}',
       false, 117, (select min(version) from catalog_version), '{}', '{}', n, 'FINISHED', 1, true, 1,
       (select id from account where name = 'admin'), ended_at - interval '1 h', ended_at - interval '30 min', ended_at,
       device_id, 1
from made;

insert into run_tally
select id, suite, lab_id, rig_name, device_id, firmware, false, 'FINISHED', ended_at - interval '1 h', ended_at,
       wait_millis, 1800000, 114 - cardinality(failed), cardinality(failed), n % 2, 0, 3 - n % 2, 0, ~bits, bits, failed
from made,
     lateral (select coalesce(bit_or(set_bit(0::bit(117), number - 1, 1)), 0::bit(117)) as bits from unnest(failed) number) b,
     (values (''), ('knxip')) part (suite)
order by n;

analyze;
