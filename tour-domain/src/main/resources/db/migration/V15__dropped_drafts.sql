-- A riddle drafted from the map that an editor has dropped, so that it is not drafted again.
create table dropped_draft (
    poi_id bigint not null references poi (id) on delete cascade,
    riddle varchar(120) not null,
    primary key (poi_id, riddle)
);
