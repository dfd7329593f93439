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

-- What every kind of game has. A series is a game and its rematches.
create table games (
    id text primary key,
    kind text not null,
    status text not null,
    listed boolean not null,
    capacity integer not null,
    host_id text not null references players (id),
    request_id text,
    series_id text not null,
    previous_id text unique references games (id),
    turn integer,
    winner integer,
    revision bigint not null,
    created_at bigint not null,
    changed_at bigint not null,
    unique (host_id, request_id)
);
create index listed_games on games (kind, status, created_at) where listed;
create index games_of_series on games (series_id);

create table seats (
    game_id text not null references games (id) on delete cascade,
    number integer not null,
    player_id text not null references players (id),
    invited boolean not null,
    hidden boolean not null,
    wins integer not null,
    primary key (game_id, number)
);
create index seats_of_player on seats (player_id);

create table connect4_games (
    id text primary key references games (id) on delete cascade,
    moves text not null,
    version integer not null,
    reason text
);
