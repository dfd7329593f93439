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
