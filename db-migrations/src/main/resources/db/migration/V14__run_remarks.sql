-- What the agent noticed about the run as a whole, as sentences.
alter table run add column remarks jsonb not null default '[]';
