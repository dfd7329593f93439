-- rounds is how many the organiser asked for, if they did. closed_round is the last one that they have cut short.
alter table tournaments add column format text not null default 'arena';
alter table tournaments add column rounds integer;
alter table tournaments add column closed_round integer not null default 0;

-- Counts from 0 for the strongest, among those who began a knockout.
alter table entrants add column seed integer;

-- One row for each player of each game that a round calls for. number tells apart the games of a round, and leg those
-- of one tie. place is null until there is a result. A bye has one row. A result that came without a game has no game_id.
-- paired_at leaves out all outages.
create table pairing_seats (
  tournament_id text not null references tournaments (id) on delete cascade,
  round integer not null,
  number integer not null,
  leg integer not null,
  seat integer not null,
  entrant_id text not null references entrants (id) on delete cascade,
  paired_at bigint not null,
  game_id text,
  place integer,
  points integer not null,
  absent boolean not null,
  corrected boolean not null,
  primary key (tournament_id, round, number, leg, seat)
);
create index pairings_of_entrant on pairing_seats (entrant_id);
