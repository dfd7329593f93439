-- A token is a session that does not expire, so whatever ends an account's sessions revokes its tokens.
create table tokens (
    id text primary key references sessions (id) on delete cascade,
    player_id text not null references players (id),
    name text not null,
    hash text not null unique,
    created_at bigint not null,
    used_at bigint
);
create index tokens_of_player on tokens (player_id);
