create index unfinished_games on games (changed_at) where status <> 'finished';
