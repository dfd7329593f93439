alter table players add column banned boolean not null default false;
create index banned_players on players (id) where banned;

-- For the sweep.
create index players_by_account on players (became) where became is not null;
