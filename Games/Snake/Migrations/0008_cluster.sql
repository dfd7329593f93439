-- Rises each time a node takes over a running round. A node saves a round only under the epoch that it took.
alter table snake_games add column epoch bigint not null default 0;
