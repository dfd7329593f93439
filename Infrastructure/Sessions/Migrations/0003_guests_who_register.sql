-- The account that a guest logged in to. Their messages, wherever they are kept, become that account's.
alter table players add column became text references players (id);
