-- The player turned down the latest offer of a rematch of this game.
alter table seats add column declined boolean not null default false;
