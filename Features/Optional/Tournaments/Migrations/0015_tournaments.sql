-- ends_at leaves out all outages, as connect4_games.due_at does. Only its own game's terms mean anything in a row.
create table tournaments (
    id text primary key,
    name text not null,
    kind text not null,
    status text not null,
    organiser_id text not null,
    request_id text,
    listed boolean not null,
    takes_bots boolean not null,
    minutes integer not null,
    clock text not null,
    rated boolean not null,
    balanced boolean not null,
    grid text not null,
    speed text not null,
    created_at bigint not null,
    ends_at bigint
);
create index tournaments_by_status on tournaments (status, created_at);
create index tournaments_of_organiser on tournaments (organiser_id, created_at);

-- game_id is the game that an entrant is in now. results has their points for each game, with spaces between.
create table entrants (
    id text primary key,
    tournament_id text not null references tournaments (id) on delete cascade,
    number integer not null,
    player_id text not null references players (id),
    alias text,
    paused boolean not null default false,
    removed boolean not null default false,
    game_id text,
    last_game_id text,
    free_since bigint not null,
    points integer not null default 0,
    wins integer not null default 0,
    games integer not null default 0,
    streak integer not null default 0,
    results text not null default '',
    last_opponent_id text,
    start_balance integer not null default 0,
    unique (tournament_id, player_id)
);
create index entrants_of_player on entrants (player_id);

-- points is null while the game runs, and for one that ended too late to count.
create table entrant_seats (
    game_id text not null references games (id),
    seat integer not null,
    entrant_id text not null references entrants (id),
    points integer,
    primary key (game_id, seat)
);
create index seats_of_entrant on entrant_seats (entrant_id);
