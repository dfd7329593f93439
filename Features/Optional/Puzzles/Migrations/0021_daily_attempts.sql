-- The day, counted from 1970 in UTC, on which this attempt was at the daily puzzle.
alter table puzzle_attempts add column daily_of integer;
