-- name_key is the name in a form that makes look-alike spellings equal, so uniqueness needs no collation.
create table accounts (
    player_id text primary key references players (id),
    name_key text not null unique,
    password_hash text not null
);
