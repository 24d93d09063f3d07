-- A file is WRITING until a row refers to it, then KEPT, and DROPPED until its chunks are swept away.
-- One with a base_id holds only how it differs from that file, which stays as a BASE for as long as it is needed.
alter table stored_file add column state varchar(16) default 'KEPT' not null;
alter table stored_file add column base_id bigint;
alter table stored_file add column written_at_millis bigint default 0 not null;
