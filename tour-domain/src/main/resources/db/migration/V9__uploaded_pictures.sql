-- Uploaded pictures, by the SHA-256 of their content. They belong to no city, since a place can be copied to another.
create table picture (
    hash             varchar(64) primary key,
    content          bytea not null,
    stored_at_millis bigint not null
);
-- Lets the sweep list them without reading their content.
create index picture_by_age on picture (stored_at_millis, hash);
