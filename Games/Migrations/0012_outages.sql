-- A time in which no server was up. total_ms is the length of this one and of all before it, and is taken off
-- connect4_games.due_at. So an outage moves every deadline without touching any game.
create table outages (
    back_at bigint primary key,
    last_up bigint not null,
    total_ms bigint not null
);

-- When a node last said that it cannot reach NATS.
alter table uptime add column cut_off_at bigint not null default 0;
