-- The history's defaults are what held when its older rows were written.
alter table poi add column if not exists radius_meters integer default 40 not null;
alter table poi_history add column if not exists radius_meters integer default 40;
alter table riddle add column if not exists exact boolean default false not null;
alter table riddle_history add column if not exists exact boolean default false;

-- A riddle's JSON without "exact" reads as false, but a POI's needs its radius.
update listed_poi set poi = '{"radiusMeters":40,' || substring(poi from 2) where poi not like '%"radiusMeters":%';
