-- When a player last logged out. Something outside this database may still name a guest for a while after that.
alter table players add column left_at bigint;

-- Deleting an account takes the guests that it once was.
update players set name = '', kind = 'deleted', former_name = null, renamed_at = null
where became in (select id from players where kind = 'deleted');
