-- Counts the times that sessions were ended from elsewhere, so that a server can find the new ones and end their streams.
alter table sessions add column end_number bigint;
create index ended_sessions on sessions (end_number) where end_number is not null;
