insert into players (id, name, kind, created_at) values
    ('computer-1', 'Computer 1', 'bot', 0),
    ('computer-2', 'Computer 2', 'bot', 0),
    ('computer-3', 'Computer 3', 'bot', 0),
    ('computer-4', 'Computer 4', 'bot', 0),
    ('computer-5', 'Computer 5', 'bot', 0);

-- The proved score of a finished game's position after some moves, and a column that keeps it.
create table reviews (
    game_id text not null references games (id) on delete cascade,
    moves integer not null,
    score integer not null,
    best integer,
    primary key (game_id, moves)
);
