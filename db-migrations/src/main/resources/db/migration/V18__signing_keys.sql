create table signing_key (
    id                  text primary key,
    public_key          text not null,
    -- Encrypted under the installation's secret.
    wrapped_private_key bytea,
    created_at          timestamptz not null,
    retired_at          timestamptz,
    constraint a_retired_key_cannot_sign check ((retired_at is null) = (wrapped_private_key is not null))
);
create unique index one_key_signs on signing_key ((true)) where retired_at is null;

create trigger append_only before delete or truncate on signing_key
    for each statement execute function refuse_change();
create trigger only_retired before update on signing_key
    for each row when (old.retired_at is not null or new.retired_at is null
        or (old.id, old.public_key, old.created_at) <> (new.id, new.public_key, new.created_at))
    execute function refuse_change();
