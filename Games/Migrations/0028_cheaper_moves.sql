-- Every move sets changed_at, so an index on it cost each move two more page writes.
drop index unfinished_games;
create index unfinished_games on games (kind) where status <> 'finished';
