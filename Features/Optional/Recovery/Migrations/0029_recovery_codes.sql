create table recovery_codes (
  player_id text primary key references other_logins (player_id) on delete cascade,
  hash text not null,
  created_at bigint not null
);
