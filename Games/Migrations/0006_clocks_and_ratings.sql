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

-- One row: when any server last recorded that it was up.
create table uptime (
    seen_at bigint not null
);
insert into uptime (seen_at) values (0);
