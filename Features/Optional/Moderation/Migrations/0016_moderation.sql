create table moderators (
    player_id text primary key references players (id)
);

-- A report of a name has an empty room and the number 0. text is the name or the message as it was then.
create table reports (
    player_id text not null,
    room text not null,
    number bigint not null,
    reporter_id text not null,
    text text not null,
    reported_at bigint not null,
    primary key (player_id, room, number, reporter_id)
);
create index reports_by_reporter on reports (reporter_id);

-- text is the message that was deleted, or the name that was replaced.
create table moderation_log (
    id text primary key,
    moderator_id text not null,
    action text not null,
    player_id text not null,
    text text not null,
    done_at bigint not null
);
create index moderation_log_by_time on moderation_log (done_at);
create index moderation_log_by_player on moderation_log (player_id);
