create table account (
    name          varchar(100) primary key,
    password_hash varchar(300) not null
);

create table account_role (
    account_name varchar(100) not null references account (name) on delete cascade,
    role_name    varchar(20) not null,
    primary key (account_name, role_name)
);

-- A token is 256 random bits, so its plain SHA-256 cannot be turned back.
create table api_token (
    token_hash     varchar(64) primary key,
    account_name   varchar(100) not null references account (name) on delete cascade,
    label          varchar(100) not null,
    made_at_millis bigint not null,
    unique (account_name, label)
);
