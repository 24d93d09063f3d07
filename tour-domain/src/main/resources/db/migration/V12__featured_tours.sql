-- A tour that editors have named, as JSON. It names its stops by their ids, and outlives them.
create table if not exists featured_tour (
    city_id varchar(128) not null references city (id) on delete cascade,
    code    varchar(128) not null,
    tour    varchar not null,
    primary key (city_id, code)
);
