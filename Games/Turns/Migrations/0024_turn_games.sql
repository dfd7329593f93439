-- A game is its seed and its log: the moves, with spaces between. "!2" there says that seat 2 dropped out.
-- furthest is the most moves that the game has had, which a takeback does not lower.
-- clocks_ms, lag_quotas_ms and offers have a number for each seat. The clocks are what was left at turn_since.
-- due_at is when the server must act unasked, less all outages until then.
create table turn_games (
  id text primary key references games (id) on delete cascade,
  seed bigint not null default 0,
  log text not null,
  version integer not null,
  furthest integer not null default 0,
  reason text,
  opening text not null default '',
  repeats_opening boolean not null default false,
  clocks_ms text not null default '',
  lag_quotas_ms text not null default '',
  offers text not null default '',
  turn_since bigint not null default 0,
  due_at bigint,
  awaits_players boolean not null default false
);
create index due_turn_games on turn_games (due_at) where due_at is not null;

insert into players (id, name, kind, created_at) values
  ('robot-1', 'Robot 1', 'bot', 0),
  ('robot-2', 'Robot 2', 'bot', 0),
  ('robot-3', 'Robot 3', 'bot', 0),
  ('robot-4', 'Robot 4', 'bot', 0),
  ('robot-5', 'Robot 5', 'bot', 0),
  ('robot-6', 'Robot 6', 'bot', 0),
  ('robot-7', 'Robot 7', 'bot', 0);
