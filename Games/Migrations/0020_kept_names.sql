-- The name that a guest had in this game or tournament, once they have taken another. In a game it can also be the
-- numbered name by which a tournament told two namesakes apart.
alter table seats add column kept_name text;
