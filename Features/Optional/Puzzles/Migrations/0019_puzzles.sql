-- Puzzles need no name, so a player_id here may be a visitor's, who has no row in players.

-- played is what has followed the puzzle's position. tried_column and tried_score are of the latest move that was not
-- right. is_decided is set once the first try is over, or had help.
create table puzzle_attempts (
    player_id text not null,
    puzzle_id text not null,
    version integer not null,
    played text not null,
    status text not null,
    feedback text not null,
    tried_column integer not null,
    tried_score integer not null,
    hint_column integer,
    tries integer not null,
    used_hint boolean not null,
    saw_solution boolean not null,
    is_decided boolean not null,
    rating_change integer,
    primary key (player_id, puzzle_id)
);

-- Everyone who has made a move in a puzzle has a row.
create table puzzle_players (
    player_id text primary key,
    points double precision not null,
    deviation double precision not null,
    volatility double precision not null,
    rated_at bigint not null,
    played_at bigint not null
);

-- Only a puzzle whose rating has moved has a row.
create table puzzle_ratings (
    puzzle_id text primary key,
    points double precision not null,
    deviation double precision not null,
    volatility double precision not null
);

-- A daily puzzle that was solved on its day, which is counted from 1970 in UTC.
create table daily_puzzles (
    player_id text not null,
    day integer not null,
    tries integer not null,
    used_hint boolean not null,
    primary key (player_id, day)
);
