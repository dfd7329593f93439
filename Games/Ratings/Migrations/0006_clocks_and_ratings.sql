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
