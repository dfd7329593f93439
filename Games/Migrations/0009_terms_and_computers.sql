-- A game's terms are stored as values. The words for them are made when they are shown.
alter table games add column rated boolean not null default false;
update games set rated = true, label = trim(replace(label, 'rated', '')) where label like '%rated';
alter table games rename column label to clock;

-- Set for the built-in computer alone, which tells it from other bots.
alter table players add column computer_level integer;
update players set computer_level = cast(substr(id, 10) as integer) where kind = 'bot' and id like 'computer-%';
