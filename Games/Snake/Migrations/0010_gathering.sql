alter table snake_games add column host_starts boolean not null default false;

-- Where each snake starts, fixed when the countdown begins. Without it, they are drawn from the seed.
alter table snake_games add column lanes text not null default '';
