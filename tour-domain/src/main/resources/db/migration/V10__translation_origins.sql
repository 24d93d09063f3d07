-- As JSON: for translations whose source text has changed, the source as it was when they were written.
alter table poi add column if not exists origins varchar default '[]' not null;
