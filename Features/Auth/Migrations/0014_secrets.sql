-- Random values that all servers of a site share.
create table secrets (
    name text primary key,
    value text not null
);
