-- An account has a row here while it has some way in beside its password. A feature that adds one refers to this row with
-- "on delete cascade". So the host's command, which knows no features, ends them all when it resets the password.
create table other_logins (
  player_id text primary key references accounts (player_id) on delete cascade
);
