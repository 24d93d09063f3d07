-- The history's defaults are what held when its older rows were written.
alter table poi add column if not exists picture_alt varchar default '{}' not null;
alter table poi_history add column if not exists picture_alt varchar default '{}';
alter table poi add column if not exists riddle_pictures varchar default '{}' not null;
alter table poi_history add column if not exists riddle_pictures varchar default '{}';
alter table poi add column if not exists checked_on varchar(10);
alter table poi_history add column if not exists checked_on varchar(10);
alter table riddle add column if not exists source varchar default '' not null;
alter table riddle_history add column if not exists source varchar default '';
