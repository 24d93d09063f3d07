create table account (
    name          varchar(100) primary key,
    password_hash varchar(300) not null
);

create table account_role (
    account_name varchar(100) not null references account (name) on delete cascade,
    role_name    varchar(20) not null,
    primary key (account_name, role_name)
);
