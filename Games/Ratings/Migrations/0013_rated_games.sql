alter table ratings add column games integer not null default 0;
update ratings set games = (select count(*) from rating_changes c where c.player_id = ratings.player_id);
