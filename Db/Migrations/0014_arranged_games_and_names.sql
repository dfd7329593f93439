-- The path of the page that paired a game's players, if they did not choose each other.
alter table games add column arranged_by text;

-- The name that a player has in this game alone.
alter table seats add column alias text;

-- Set when someone else has given a player their name, which they then cannot change.
alter table players add column former_name text;
alter table players add column renamed_at bigint;
create index renamed_players on players (renamed_at) where renamed_at is not null;

-- The lobby's messages are not in this database, so a deleted message is marked here. Its room's numbers may start
-- again, and so its time is part of the key.
create table deleted_messages (
    room text not null,
    number bigint not null,
    sent_at bigint not null,
    deleted_at bigint not null,
    primary key (room, number, sent_at)
);
create index deletions_by_time on deleted_messages (deleted_at);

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

-- Random values that all servers of a site share.
create table secrets (
    name text primary key,
    value text not null
);
