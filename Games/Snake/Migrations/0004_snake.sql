-- A round is its seed and its turns: one letter for each snake on each tick, in seat order.
create table snake_games (
    id text primary key references games (id) on delete cascade,
    grid text not null,
    speed text not null,
    seed bigint not null,
    starts_at bigint,
    turns text not null
);

create table snake_bests (
    player_id text not null references players (id),
    grid text not null,
    speed text not null,
    score integer not null,
    game_id text not null,
    set_at bigint not null,
    primary key (player_id, grid, speed)
);
create index high_scores on snake_bests (grid, speed, score desc, set_at);

insert into players (id, name, kind, created_at) values
    ('bot-1', 'Adder', 'bot', 0),
    ('bot-2', 'Boa', 'bot', 0),
    ('bot-3', 'Cobra', 'bot', 0),
    ('bot-4', 'Krait', 'bot', 0),
    ('bot-5', 'Mamba', 'bot', 0),
    ('bot-6', 'Python', 'bot', 0),
    ('bot-7', 'Viper', 'bot', 0);
