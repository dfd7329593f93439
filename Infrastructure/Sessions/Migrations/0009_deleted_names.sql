-- The name that a deleted account is shown under is not stored.
update players set name = '' where kind = 'deleted';
