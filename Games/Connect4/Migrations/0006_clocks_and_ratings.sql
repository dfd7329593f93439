-- The most moves that the game has had, which a takeback does not lower.
alter table connect4_games add column furthest integer not null default 0;
update connect4_games set furthest = length(moves);

-- red_ms and yellow_ms are what was left at turn_since. due_at is when the server must act unasked.
alter table connect4_games add column clock text;
alter table connect4_games add column rated boolean not null default false;
alter table connect4_games add column red_ms bigint not null default 0;
alter table connect4_games add column yellow_ms bigint not null default 0;
alter table connect4_games add column turn_since bigint not null default 0;
alter table connect4_games add column due_at bigint;
alter table connect4_games add column red_offers integer not null default 0;
alter table connect4_games add column yellow_offers integer not null default 0;
create index due_games on connect4_games (due_at) where due_at is not null;

-- seeking marks a quick match that waits. matched_by is the request that joined one, which makes a repeat harmless.
alter table connect4_games add column seeking boolean not null default false;
alter table connect4_games add column matched_by text;
create index seeks on connect4_games (turn_since) where seeking;
create index matches_by_request on connect4_games (matched_by) where matched_by is not null;
