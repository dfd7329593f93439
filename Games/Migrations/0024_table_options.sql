-- The terms that only one kind of game has, such as grid=small&speed=fast.
alter table games add column choices text not null default '';

-- seeking marks a table that quick match is filling. quick_match stays, in rematches too.
alter table games add column seeking boolean not null default false;
alter table games add column quick_match boolean not null default false;

alter table games add column allows_takebacks boolean not null default true;
alter table games add column allows_abort boolean not null default true;
alter table games add column allows_rematch boolean not null default true;
alter table games add column allows_analysis boolean not null default true;
alter table games add column fixed_seats boolean not null default false;
update games set
  allows_takebacks = false, allows_abort = false, allows_rematch = false, allows_analysis = false, fixed_seats = true
where arranged_by is not null;
alter table games drop column arranged_by;

-- Where the player came, from 1.
alter table seats add column place integer;

-- The quick-match request that took the seat, which makes a repeat harmless.
alter table seats add column match_request_id text;
create index seats_by_match_request on seats (player_id, match_request_id) where match_request_id is not null;

alter table players drop column computer_level;
