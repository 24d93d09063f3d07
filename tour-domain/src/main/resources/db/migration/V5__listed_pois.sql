-- A POI, as JSON, as a list without our ids would have it if no editor had touched it. "list" tells lists apart.
create table listed_poi (
  poi_id bigint not null references poi (id) on delete cascade,
  rev    bigint not null references revision (id),
  list   varchar(64) not null,
  poi    varchar not null,
  primary key (poi_id, rev)
);
