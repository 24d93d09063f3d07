-- A finding stays dismissed while what it is about has the same fingerprint.
create table if not exists dismissed_finding (
    city_id     varchar(128) not null references city (id) on delete cascade,
    finding     varchar(300) not null,
    fingerprint integer not null,
    primary key (city_id, finding)
);
