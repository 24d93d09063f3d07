-- A flag, and not the lack of rows in account_city: an account whose last city is deleted must not gain all others.
alter table account add column if not exists all_cities boolean default true not null;
alter table account add column if not exists must_choose_password boolean default false not null;

create table if not exists account_city (
    account_name varchar(100) not null references account (name) on delete cascade,
    city_id      varchar(128) not null references city (id) on delete cascade,
    primary key (account_name, city_id)
);
