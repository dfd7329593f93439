-- The site's one VAPID key pair, in base64url. Every subscription depends on it.
create table push_keys (
  id integer primary key,
  public_key text not null,
  private_key text not null
);

-- A subscription counts only while its session is its player's. site is the address that the browser knows us by.
create table push_subscriptions (
  endpoint text primary key,
  player_id text not null references players (id) on delete cascade,
  session_id text not null references sessions (id) on delete cascade,
  p256dh text not null,
  auth text not null,
  site text not null,
  language text not null,
  created_at bigint not null,
  failures integer not null default 0,
  wait_until bigint not null default 0
);
create index push_subscriptions_of_player on push_subscriptions (player_id);
create index push_subscriptions_of_session on push_subscriptions (session_id);

-- Whichever node adds a row here sends that notice to that browser.
create table pushed_notices (
  endpoint text not null references push_subscriptions (endpoint) on delete cascade,
  notice_id text not null,
  pushed_at bigint not null,
  primary key (endpoint, notice_id)
);
