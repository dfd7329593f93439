-- A database after migration 0005. Its accounts have the password "four in a row", and its key signs nothing real.
BEGIN TRANSACTION;
CREATE TABLE [SchemaVersions] (
    SchemaVersionID INTEGER CONSTRAINT [PK_SchemaVersions_Id] PRIMARY KEY AUTOINCREMENT NOT NULL,
    ScriptName TEXT NOT NULL,
    Applied DATETIME NOT NULL
);
INSERT INTO "SchemaVersions" VALUES(1,'migrations/0001_games.sql','2026-12-25 02:26:41.7889333');
INSERT INTO "SchemaVersions" VALUES(2,'migrations/0002_accounts.sql','2026-12-25 02:26:41.7960056');
INSERT INTO "SchemaVersions" VALUES(3,'migrations/0003_chat.sql','2026-12-25 02:26:41.7965346');
INSERT INTO "SchemaVersions" VALUES(4,'migrations/0004_snake.sql','2026-12-25 02:26:41.7968092');
INSERT INTO "SchemaVersions" VALUES(5,'migrations/0005_hosting.sql','2026-12-25 02:26:41.7971353');
CREATE TABLE accounts (
    player_id text primary key references players (id),
    name_key text not null unique,
    password_hash text not null
);
INSERT INTO "accounts" VALUES('fres6dq2zaxap6ry','ZOË','AQAAAAIAA1tgAAAAEHrpUH4264GRaXLI9RWl1eBxwfK+WbeAUZ7uLwYZseJEXOHAnBgZBN3MPPKXMZp9IA==');
INSERT INTO "accounts" VALUES('f3q79w3ew33hqtdh','YELLOW','AQAAAAIAA1tgAAAAEB9DB+pGJATQjNiGudUxhL4758rHpDCtLxjrtCbAIPmcJipR3I+PxeU5a5mHpzHfJg==');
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
INSERT INTO "connect4_games" VALUES('6avbmz4u8kan','1212121',7,'four');
INSERT INTO "connect4_games" VALUES('epnxau44f49e','44',2,NULL);
CREATE TABLE data_protection_keys (
    name text primary key,
    content text not null
);
INSERT INTO "data_protection_keys" VALUES('key-1fe5f407-189d-4a68-a90e-050699824664','<key id="1fe5f407-189d-4a68-a90e-050699824664" version="1">
  <creationDate>2026-12-25T02:26:41.8707528Z</creationDate>
  <activationDate>2026-12-25T02:26:41.8707528Z</activationDate>
  <expirationDate>2027-03-25T02:26:41.8707528Z</expirationDate>
  <descriptor deserializerType="Microsoft.AspNetCore.DataProtection.AuthenticatedEncryption.ConfigurationModel.AuthenticatedEncryptorDescriptorDeserializer, Microsoft.AspNetCore.DataProtection, Version=10.0.0.0, Culture=neutral, PublicKeyToken=adb9793829ddae60">
    <descriptor>
      <encryption algorithm="AES_256_CBC" />
      <validation algorithm="HMACSHA256" />
      <masterKey p4:requiresEncryption="true" xmlns:p4="http://schemas.asp.net/2015/03/dataProtection">
        <!-- Warning: the key below is in an unencrypted form. -->
        <value>3s39ukzPjcypsz8a1yTIX1qHSS3IW2xvqTBTwq+olPbttJsT/X7sKKRmG3NMMfBgY4OrWun7z2/fEfb+EVQzgQ==</value>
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
INSERT INTO "games" VALUES('6avbmz4u8kan','connect4','finished',0,2,'fres6dq2zaxap6ry',NULL,'6avbmz4u8kan',NULL,NULL,0,8,1798165602873,1798165602955);
INSERT INTO "games" VALUES('epnxau44f49e','connect4','playing',0,2,'fres6dq2zaxap6ry',NULL,'epnxau44f49e',NULL,0,NULL,3,1798165602958,1798165602967);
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
INSERT INTO "players" VALUES('fres6dq2zaxap6ry','Zoë','account',1798165602602,NULL,0);
INSERT INTO "players" VALUES('f3q79w3ew33hqtdh','yellow','account',1798165602837,NULL,0);
CREATE TABLE seats (
    game_id text not null references games (id) on delete cascade,
    number integer not null,
    player_id text not null references players (id),
    invited boolean not null,
    hidden boolean not null,
    wins integer not null,
    primary key (game_id, number)
);
INSERT INTO "seats" VALUES('6avbmz4u8kan',0,'fres6dq2zaxap6ry',0,0,1);
INSERT INTO "seats" VALUES('6avbmz4u8kan',1,'f3q79w3ew33hqtdh',0,0,0);
INSERT INTO "seats" VALUES('epnxau44f49e',0,'fres6dq2zaxap6ry',0,0,0);
INSERT INTO "seats" VALUES('epnxau44f49e',1,'f3q79w3ew33hqtdh',0,0,0);
CREATE TABLE sessions (
    id text primary key,
    player_id text references players (id),
    expires_at bigint not null
);
INSERT INTO "sessions" VALUES('bqudz675q46c7m57wc9ybrss8s',NULL,1800757602604);
INSERT INTO "sessions" VALUES('p2gh7sgi7m7qf2d9t8pef5kf26','fres6dq2zaxap6ry',1800757602606);
INSERT INTO "sessions" VALUES('u68ai7msjviek5cfvmyikqqh7f',NULL,1800757602837);
INSERT INTO "sessions" VALUES('msdns6xsdygu48n4xyvqgqkcuq','f3q79w3ew33hqtdh',1800757602837);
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
