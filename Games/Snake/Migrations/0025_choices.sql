update games set
  choices = 'grid=' || s.grid || '&speed=' || s.speed || case when s.host_starts then '&start=host' else '' end
from snake_games s where s.id = games.id;

alter table snake_games drop column grid;
alter table snake_games drop column speed;
alter table snake_games drop column host_starts;

insert into tallies (player_id, kind, wins, draws, losses)
select s.player_id, g.kind,
  count(*) filter (where g.winner = s.number),
  count(*) filter (where g.winner is null),
  count(*) filter (where g.winner <> s.number)
from seats s join games g on g.id = s.game_id join players p on p.id = s.player_id
where g.kind = 'snake' and g.status = 'finished' and g.capacity > 1 and p.kind <> 'bot'
group by s.player_id, g.kind;
