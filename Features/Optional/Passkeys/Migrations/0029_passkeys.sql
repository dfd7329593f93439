-- id is the credential's id in base64url. info is ASP.NET Core's UserPasskeyInfo as JSON, with the public key.
create table passkeys (
  id text primary key,
  player_id text not null references other_logins (player_id) on delete cascade,
  info text not null,
  created_at bigint not null,
  used_at bigint
);
create index passkeys_of_player on passkeys (player_id);
