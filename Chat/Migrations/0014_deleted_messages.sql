-- The lobby's messages are not in this database, so a deleted message is marked here. Its room's numbers may start
-- again, and so its time is part of the key.
create table deleted_messages (
    room text not null,
    number bigint not null,
    sent_at bigint not null,
    deleted_at bigint not null,
    primary key (room, number, sent_at)
);
create index deletions_by_time on deleted_messages (deleted_at);
