-- A timed game whose first-move limit has not begun, because both players have not been here at once.
alter table connect4_games add column awaits_players boolean not null default false;

-- The players were brought together by quick match, in this game or one that it is a rematch of.
alter table connect4_games add column quick_match boolean not null default false;
update connect4_games set quick_match = true where seeking or matched_by is not null;
