-- What became of an invitation, kept for its player until they have seen it. what is declined or withdrew.
create table table_news (
  player_id text not null references players (id) on delete cascade,
  from_id text not null references players (id) on delete cascade,
  id text not null,
  what text not null,
  kind text not null,
  previous_id text,
  created_at bigint not null,
  primary key (player_id, from_id)
);

-- The number and colour that a player is known by, in a game where these outlast a change of seats.
alter table seats add column mark integer;
