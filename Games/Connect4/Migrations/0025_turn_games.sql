-- Connect 4 keeps its games where every turn-based game does. Each digit of its moves becomes one entry of the log.
insert into turn_games (
  id, log, opening, version, furthest, reason, repeats_opening, clocks_ms, lag_quotas_ms, offers,
  turn_since, due_at, awaits_players)
select
  id,
  trim(replace(replace(replace(replace(replace(replace(replace(moves,
    '1', '1 '), '2', '2 '), '3', '3 '), '4', '4 '),
    '5', '5 '), '6', '6 '), '7', '7 ')),
  trim(replace(replace(replace(replace(replace(replace(replace(opening,
    '1', '1 '), '2', '2 '), '3', '3 '), '4', '4 '),
    '5', '5 '), '6', '6 '), '7', '7 ')),
  version, furthest, reason, repeats_opening,
  red_ms || ' ' || yellow_ms,
  coalesce(red_lag_quota_ms || ' ' || yellow_lag_quota_ms, ''),
  red_offers || ' ' || yellow_offers,
  turn_since, due_at, awaits_players
from connect4_games;

update games set
  choices = case when c.opening = '' then 'openings=empty' else 'openings=balanced' end,
  seeking = c.seeking,
  quick_match = c.quick_match
from connect4_games c where c.id = games.id;

update seats set place = case when coalesce(g.winner, seats.number) = seats.number then 1 else 2 end
from games g where g.id = seats.game_id and g.kind = 'connect4' and g.status = 'finished' and not g.aborted;

-- matched_by was the player's id, a space, and their request's id.
update seats set match_request_id = substr(c.matched_by, length(seats.player_id) + 2)
from connect4_games c
where c.id = seats.game_id and substr(c.matched_by, 1, length(seats.player_id) + 1) = seats.player_id || ' ';

drop table connect4_games;
