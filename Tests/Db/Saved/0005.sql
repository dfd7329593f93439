-- A database after migration 0005. Its accounts have the password "four in a row", and its key signs nothing real.
BEGIN TRANSACTION;
CREATE TABLE [SchemaVersions] (
    SchemaVersionID INTEGER CONSTRAINT [PK_SchemaVersions_Id] PRIMARY KEY AUTOINCREMENT NOT NULL,
    ScriptName TEXT NOT NULL,
    Applied DATETIME NOT NULL
);
INSERT INTO "SchemaVersions" VALUES(1,'migrations/0001_games.sql','2026-12-25 02:14:55.4950197');
INSERT INTO "SchemaVersions" VALUES(2,'migrations/0002_accounts.sql','2026-12-25 02:14:55.5192771');
INSERT INTO "SchemaVersions" VALUES(3,'migrations/0003_chat.sql','2026-12-25 02:14:55.5281464');
INSERT INTO "SchemaVersions" VALUES(4,'migrations/0004_snake.sql','2026-12-25 02:14:55.5285444');
INSERT INTO "SchemaVersions" VALUES(5,'migrations/0005_hosting.sql','2026-12-25 02:14:55.5289071');
CREATE TABLE accounts (
    player_id text primary key references players (id),
    name_key text not null unique,
    password_hash text not null
);
INSERT INTO "accounts" VALUES('xffajgm43nn9awxt','ZOË','AQAAAAIAA1tgAAAAEBIJhd7lk7OhbWjJeKE+svNuNiEnqXjIJZ5z0rfgIr+LjlUwsdHyp4PAUXRVYaoI6w==');
INSERT INTO "accounts" VALUES('rufghszf26ysm9fs','YELLOW','AQAAAAIAA1tgAAAAELNhuGuMj4zNbXrCmhF6/XBFnF0YUs943i63689lkNR+pn8aHoElmB24ZZGvjZVVEw==');
CREATE TABLE chat_messages (
    room text not null,
    number bigint not null,
    author_id text not null references players (id),
    text text not null,
    chat_id text,
    sent_at bigint not null,
    primary key (room, number),
    unique (author_id, room, chat_id)
);
CREATE TABLE connect4_games (
    id text primary key references games (id) on delete cascade,
    moves text not null,
    version integer not null,
    reason text
);
INSERT INTO "connect4_games" VALUES('h7jwde64nnez','1212121',7,'four');
INSERT INTO "connect4_games" VALUES('ngb2jwrvbrpe','44',2,NULL);
CREATE TABLE data_protection_keys (
    name text primary key,
    content text not null
);
INSERT INTO "data_protection_keys" VALUES('key-a5db11d7-1fd9-49dc-87b7-5e4a77396066','<key id="a5db11d7-1fd9-49dc-87b7-5e4a77396066" version="1">
  <creationDate>2026-12-25T02:14:55.7453742Z</creationDate>
  <activationDate>2026-12-25T02:14:55.7453742Z</activationDate>
  <expirationDate>2027-03-25T02:14:55.7453742Z</expirationDate>
  <descriptor deserializerType="Microsoft.AspNetCore.DataProtection.AuthenticatedEncryption.ConfigurationModel.AuthenticatedEncryptorDescriptorDeserializer, Microsoft.AspNetCore.DataProtection, Version=10.0.0.0, Culture=neutral, PublicKeyToken=adb9793829ddae60">
    <descriptor>
      <encryption algorithm="AES_256_CBC" />
      <validation algorithm="HMACSHA256" />
      <masterKey p4:requiresEncryption="true" xmlns:p4="http://schemas.asp.net/2015/03/dataProtection">
        <!-- Warning: the key below is in an unencrypted form. -->
        <value>qqI3eqNtS0eEBj0hA1rB1cRBTwBovfZnwk5fcBuf7GsI1rKp15Qv6eyMRMrs+uredSPJ2QTek6Me9lre0yln4Q==</value>
      </masterKey>
    </descriptor>
  </descriptor>
</key>');
CREATE TABLE games (
    id text primary key,
    kind text not null,
    status text not null,
    listed boolean not null,
    capacity integer not null,
    host_id text not null references players (id),
    request_id text,
    series_id text not null,
    previous_id text unique references games (id),
    turn integer,
    winner integer,
    revision bigint not null,
    created_at bigint not null,
    changed_at bigint not null,
    unique (host_id, request_id)
);
INSERT INTO "games" VALUES('h7jwde64nnez','connect4','finished',0,2,'xffajgm43nn9awxt',NULL,'h7jwde64nnez',NULL,NULL,0,8,1798164897912,1798164898093);
INSERT INTO "games" VALUES('ngb2jwrvbrpe','connect4','playing',0,2,'xffajgm43nn9awxt',NULL,'ngb2jwrvbrpe',NULL,0,NULL,3,1798164898103,1798164898123);
CREATE TABLE players (
    id text primary key,
    name text not null,
    kind text not null,
    created_at bigint not null
, became text references players (id), banned boolean not null default false);
INSERT INTO "players" VALUES('bot-1','Adder','bot',0,NULL,0);
INSERT INTO "players" VALUES('bot-2','Boa','bot',0,NULL,0);
INSERT INTO "players" VALUES('bot-3','Cobra','bot',0,NULL,0);
INSERT INTO "players" VALUES('bot-4','Krait','bot',0,NULL,0);
INSERT INTO "players" VALUES('bot-5','Mamba','bot',0,NULL,0);
INSERT INTO "players" VALUES('bot-6','Python','bot',0,NULL,0);
INSERT INTO "players" VALUES('bot-7','Viper','bot',0,NULL,0);
INSERT INTO "players" VALUES('xffajgm43nn9awxt','Zoë','account',1798164897337,NULL,0);
INSERT INTO "players" VALUES('rufghszf26ysm9fs','yellow','account',1798164897838,NULL,0);
CREATE TABLE seats (
    game_id text not null references games (id) on delete cascade,
    number integer not null,
    player_id text not null references players (id),
    invited boolean not null,
    hidden boolean not null,
    wins integer not null,
    primary key (game_id, number)
);
INSERT INTO "seats" VALUES('h7jwde64nnez',0,'xffajgm43nn9awxt',0,0,1);
INSERT INTO "seats" VALUES('h7jwde64nnez',1,'rufghszf26ysm9fs',0,0,0);
INSERT INTO "seats" VALUES('ngb2jwrvbrpe',0,'xffajgm43nn9awxt',0,0,0);
INSERT INTO "seats" VALUES('ngb2jwrvbrpe',1,'rufghszf26ysm9fs',0,0,0);
CREATE TABLE sessions (
    id text primary key,
    player_id text references players (id),
    expires_at bigint not null
);
INSERT INTO "sessions" VALUES('8xbea9hpstpjrbi7qjzbt57aeb',NULL,1800756897342);
INSERT INTO "sessions" VALUES('rugpr7va9x6tveu6sb3d3tpyhm','xffajgm43nn9awxt',1800756897344);
INSERT INTO "sessions" VALUES('y6ifdkwwjiuwmkkhk7ef5kdpdt',NULL,1800756897838);
INSERT INTO "sessions" VALUES('5r9z2fp6p6msdumbkavqkqsaku','rufghszf26ysm9fs',1800756897838);
CREATE TABLE snake_bests (
    player_id text not null references players (id),
    grid text not null,
    speed text not null,
    score integer not null,
    game_id text not null,
    set_at bigint not null,
    primary key (player_id, grid, speed)
);
CREATE TABLE snake_games (
    id text primary key references games (id) on delete cascade,
    grid text not null,
    speed text not null,
    seed bigint not null,
    starts_at bigint,
    turns text not null
);
CREATE INDEX sessions_of_player on sessions (player_id);
CREATE INDEX sessions_by_expiry on sessions (expires_at);
CREATE INDEX listed_games on games (kind, status, created_at) where listed;
CREATE INDEX games_of_series on games (series_id);
CREATE INDEX seats_of_player on seats (player_id);
CREATE INDEX high_scores on snake_bests (grid, speed, score desc, set_at);
CREATE INDEX banned_players on players (id) where banned;
CREATE INDEX players_by_account on players (became) where became is not null;
CREATE INDEX unfinished_games on games (changed_at) where status <> 'finished';
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('SchemaVersions',5);
COMMIT;
