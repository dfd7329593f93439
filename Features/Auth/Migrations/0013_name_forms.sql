-- Other forms of an account's name: see Names.LoginKey and LookAlikes. Old accounts may share one, so none is unique.
-- SQL cannot work them out, so the app fills them in where they are null.
alter table accounts add column login_key text;
alter table accounts add column look text;
alter table accounts add column lower_look text;
create index accounts_by_login_key on accounts (login_key);
create index accounts_by_look on accounts (look);
create index accounts_by_lower_look on accounts (lower_look);
