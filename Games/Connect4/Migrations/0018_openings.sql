-- The moves that a game starts from, and whether the game before it, with the colours swapped, had the same.
alter table connect4_games add column opening text not null default '';
alter table connect4_games add column repeats_opening boolean not null default false;
