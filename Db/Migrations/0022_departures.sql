-- When a player last logged out. The lobby's chat is not in this database, and may name a guest for a day after that.
alter table players add column left_at bigint;

-- Deleting an account takes its messages, and the guests that it once was.
update players set name = '', kind = 'deleted', former_name = null, renamed_at = null
where became in (select id from players where kind = 'deleted');
update chat_messages set text = '' where author_id in (select id from players where kind = 'deleted');
