alter table entrants add column kept_name text;
