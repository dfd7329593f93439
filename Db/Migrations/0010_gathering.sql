-- The player turned down the latest offer of a rematch of this game.
alter table seats add column declined boolean not null default false;

-- A timed game whose first-move limit has not begun, because both players have not been here at once.
alter table connect4_games add column awaits_players boolean not null default false;

-- The players were brought together by quick match, in this game or one that it is a rematch of.
alter table connect4_games add column quick_match boolean not null default false;
update connect4_games set quick_match = true where seeking or matched_by is not null;

alter table snake_games add column host_starts boolean not null default false;

-- Where each snake starts, fixed when the countdown begins. Without it, they are drawn from the seed.
alter table snake_games add column lanes text not null default '';
