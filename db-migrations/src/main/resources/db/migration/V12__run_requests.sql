-- What the user asked for, from which the run is repeated. The run's own columns come to hold all values in force.
alter table run add column request jsonb;
