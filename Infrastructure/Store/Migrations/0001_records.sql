-- The records of every JSON store. kind is the name of a record's type.
create table records (
    kind text not null,
    id text not null,
    json text not null,
    primary key (kind, id)
);
