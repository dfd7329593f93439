-- The proved score of a finished game's position after some moves, and a column that keeps it.
create table reviews (
    game_id text not null references games (id) on delete cascade,
    moves integer not null,
    score integer not null,
    best integer,
    primary key (game_id, moves)
);
