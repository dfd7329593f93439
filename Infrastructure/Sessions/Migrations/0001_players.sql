-- Times are milliseconds since 1970, UTC.

create table players (
    id text primary key,
    name text not null,
    kind text not null,
    created_at bigint not null
);

-- An ended session stays, without its player, until its cookie would have expired.
create table sessions (
    id text primary key,
    player_id text references players (id),
    expires_at bigint not null
);
create index sessions_of_player on sessions (player_id);
create index sessions_by_expiry on sessions (expires_at);

create table data_protection_keys (
    name text primary key,
    content text not null
);
