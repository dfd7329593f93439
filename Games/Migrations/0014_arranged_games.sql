-- The path of the page that paired a game's players, if they did not choose each other.
alter table games add column arranged_by text;

-- The name that a player has in this game alone.
alter table seats add column alias text;
