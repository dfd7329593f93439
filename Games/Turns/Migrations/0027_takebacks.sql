-- The latest change to the game was a takeback.
alter table turn_games add column taken_back boolean not null default false;
