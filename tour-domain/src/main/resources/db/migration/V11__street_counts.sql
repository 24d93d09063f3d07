alter table city add column if not exists count_outcomes boolean default false not null;
alter table city_history add column if not exists count_outcomes boolean default false;

-- What walkers told of a city's riddles on one day (yyyy-mm-dd, in its time zone), as JSON: counts by riddle and reason.
-- A day is one row, sorted inside, since rows of their own would lie in the order in which somebody walked.
create table if not exists street_count (
    city_id    varchar(128) not null references city (id) on delete cascade,
    counted_on varchar(10) not null,
    reports    varchar not null,
    outcomes   varchar not null,
    primary key (city_id, counted_on)
);
