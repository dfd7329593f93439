-- Messages are numbered from 1 in each room. chat_id is the sender's own id for one, which makes a repeat harmless.
create table chat_messages (
    room text not null,
    number bigint not null,
    author_id text not null references players (id),
    text text not null,
    chat_id text,
    sent_at bigint not null,
    primary key (room, number),
    unique (author_id, room, chat_id)
);
