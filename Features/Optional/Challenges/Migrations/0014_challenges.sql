alter table accounts add column takes_challenges boolean not null default true;

-- Recent challenges that were not accepted, for limiting them. A row outlives a game that was declined.
create table challenges (
    game_id text not null,
    from_id text not null,
    to_id text not null,
    made_at bigint not null,
    primary key (game_id, to_id, made_at)
);
create index challenges_to_player on challenges (to_id, made_at);
