create table connect4_games (
    id text primary key references games (id) on delete cascade,
    moves text not null,
    version integer not null,
    reason text
);
