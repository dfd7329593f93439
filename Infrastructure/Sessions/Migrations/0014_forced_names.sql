-- Set when someone else has given a player their name, which they then cannot change.
alter table players add column former_name text;
alter table players add column renamed_at bigint;
create index renamed_players on players (renamed_at) where renamed_at is not null;
