-- Each kind of game has ratings and tallies of its own. Until now only Connect 4 had any.
create table ratings_by_kind (
  player_id text not null references players (id),
  kind text not null,
  points double precision not null,
  deviation double precision not null,
  volatility double precision not null,
  rated_at bigint not null,
  settled_until bigint not null,
  games integer not null default 0,
  primary key (player_id, kind)
);
insert into ratings_by_kind
select player_id, 'connect4', points, deviation, volatility, rated_at, settled_until, games from ratings;
drop table ratings;
alter table ratings_by_kind rename to ratings;
create index leaderboard on ratings (kind, points);

create table tallies_by_kind (
  player_id text not null references players (id) on delete cascade,
  kind text not null,
  wins integer not null,
  draws integer not null,
  losses integer not null,
  primary key (player_id, kind)
);
insert into tallies_by_kind select player_id, 'connect4', wins, draws, losses from tallies;
drop table tallies;
alter table tallies_by_kind rename to tallies;

alter table rating_changes add column kind text not null default 'connect4';
drop index rating_history;
create index rating_history on rating_changes (player_id, kind, rated_at);
