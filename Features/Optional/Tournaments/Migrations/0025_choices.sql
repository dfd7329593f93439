-- The terms that only a tournament's own game has, as in games.choices.
alter table tournaments add column choices text not null default '';
update tournaments set choices = case when balanced then 'openings=balanced' else 'openings=empty' end
where kind = 'connect4';
update tournaments set choices = 'grid=' || grid || '&speed=' || speed, clock = '' where kind = 'snake';
alter table tournaments drop column balanced;
alter table tournaments drop column grid;
alter table tournaments drop column speed;
