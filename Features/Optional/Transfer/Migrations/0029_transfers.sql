-- A link that makes another browser the same player. It dies with the session that made it.
create table transfers (
  hash text primary key,
  player_id text not null references players (id) on delete cascade,
  session_id text not null references sessions (id) on delete cascade,
  expires_at bigint not null
);
create index transfers_of_player on transfers (player_id);
create index transfers_of_session on transfers (session_id);
