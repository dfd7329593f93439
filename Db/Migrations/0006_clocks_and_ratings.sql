-- An aborted game is a finished one that does not count. label says in a few words how a game is played.
alter table games add column aborted boolean not null default false;
alter table games add column label text not null default '';
alter table games add column ended_at bigint;
update games set ended_at = changed_at where status = 'finished';

-- A copy of the game's, so that one index gives a player's latest games however many there are.
alter table seats add column ended_at bigint;
update seats set ended_at = (select g.ended_at from games g where g.id = seats.game_id);
drop index seats_of_player;
create index seats_of_player on seats (player_id, ended_at);

-- The most moves that the game has had, which a takeback does not lower.
alter table connect4_games add column furthest integer not null default 0;
update connect4_games set furthest = length(moves);

-- red_ms and yellow_ms are what was left at turn_since. due_at is when the server must act unasked.
alter table connect4_games add column clock text;
alter table connect4_games add column rated boolean not null default false;
alter table connect4_games add column red_ms bigint not null default 0;
alter table connect4_games add column yellow_ms bigint not null default 0;
alter table connect4_games add column turn_since bigint not null default 0;
alter table connect4_games add column due_at bigint;
alter table connect4_games add column red_offers integer not null default 0;
alter table connect4_games add column yellow_offers integer not null default 0;
create index due_games on connect4_games (due_at) where due_at is not null;

-- seeking marks a quick match that waits. matched_by is the request that joined one, which makes a repeat harmless.
alter table connect4_games add column seeking boolean not null default false;
alter table connect4_games add column matched_by text;
create index seeks on connect4_games (turn_since) where seeking;
create index matches_by_request on connect4_games (matched_by) where matched_by is not null;

-- One row: when any server last recorded that it was up.
create table uptime (
    seen_at bigint not null
);
insert into uptime (seen_at) values (0);

-- settled_until is when inactivity will have made the rating provisional.
create table ratings (
    player_id text primary key references players (id),
    points double precision not null,
    deviation double precision not null,
    volatility double precision not null,
    rated_at bigint not null,
    settled_until bigint not null
);
create index leaderboard on ratings (points);

create table rating_changes (
    game_id text not null references games (id),
    player_id text not null references players (id),
    points integer not null,
    change integer not null,
    provisional boolean not null,
    rated_at bigint not null,
    primary key (game_id, player_id)
);
create index rating_history on rating_changes (player_id, rated_at);

-- Each player's results at Connect 4.
create table tallies (
    player_id text primary key references players (id) on delete cascade,
    wins integer not null,
    draws integer not null,
    losses integer not null
);
insert into tallies (player_id, wins, draws, losses)
select s.player_id, count(*) filter (where g.winner = s.number), count(*) filter (where g.winner is null), count(*) filter (where g.winner <> s.number)
from seats s join games g on g.id = s.game_id
where g.kind = 'connect4' and g.status = 'finished'
group by s.player_id;
