-- A database after migration 0008. Its accounts have the password "four in a row", and its key signs nothing real.
BEGIN TRANSACTION;
CREATE TABLE [SchemaVersions] (
    SchemaVersionID INTEGER CONSTRAINT [PK_SchemaVersions_Id] PRIMARY KEY AUTOINCREMENT NOT NULL,
    ScriptName TEXT NOT NULL,
    Applied DATETIME NOT NULL
);
INSERT INTO "SchemaVersions" VALUES(1,'migrations/0001_games.sql','2026-12-25 02:26:43.3244249');
INSERT INTO "SchemaVersions" VALUES(2,'migrations/0002_accounts.sql','2026-12-25 02:26:43.3318149');
INSERT INTO "SchemaVersions" VALUES(3,'migrations/0003_chat.sql','2026-12-25 02:26:43.3323403');
INSERT INTO "SchemaVersions" VALUES(4,'migrations/0004_snake.sql','2026-12-25 02:26:43.3326024');
INSERT INTO "SchemaVersions" VALUES(5,'migrations/0005_hosting.sql','2026-12-25 02:26:43.3329818');
INSERT INTO "SchemaVersions" VALUES(6,'migrations/0006_clocks_and_ratings.sql','2026-12-25 02:26:43.3366539');
INSERT INTO "SchemaVersions" VALUES(7,'migrations/0007_computer.sql','2026-12-25 02:26:43.3368768');
INSERT INTO "SchemaVersions" VALUES(8,'migrations/0008_cluster.sql','2026-12-25 02:26:43.3372355');
CREATE TABLE accounts (
    player_id text primary key references players (id),
    name_key text not null unique,
    password_hash text not null
);
INSERT INTO "accounts" VALUES('8xri4muktf8xzpmw','ZOË','AQAAAAIAA1tgAAAAEGu/ipHKVlzCtyuAS7BIp8R+51/hnK31soca2rTM1lgR0q35ATytVG4w+48R1WulCg==');
INSERT INTO "accounts" VALUES('ejsv6h237mqf4pid','YELLOW','AQAAAAIAA1tgAAAAENj5/PaKaE3WRPrL4RLIj8SXgfP63v0/B1mJPErK60DM1qyx9Ey5aOnCX+gY91Syvg==');
INSERT INTO "accounts" VALUES('zgdrsvtg9x6vp5s6','BANNED','AQAAAAIAA1tgAAAAEFVFPQmpDAZahfhGARKJOw7N6xx0/x5W3mRbH49PvjHmkY9nJh3aJgakxQvL6YVwCQ==');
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
INSERT INTO "chat_messages" VALUES('lobby',1,'t6cmtm2q7mz3mzzr','hello, lobby',NULL,1798165603943);
INSERT INTO "chat_messages" VALUES('players.299yyp2v6nwu',1,'8xri4muktf8xzpmw','good luck 🍀','1',1798165604834);
INSERT INTO "chat_messages" VALUES('spectators.299yyp2v6nwu',1,'eg2rwvpqc4i5s3xz','nice one',NULL,1798165604844);
INSERT INTO "chat_messages" VALUES('spectators.299yyp2v6nwu',2,'zgdrsvtg9x6vp5s6','hidden by the ban',NULL,1798165604848);
CREATE TABLE connect4_games (
    id text primary key references games (id) on delete cascade,
    moves text not null,
    version integer not null,
    reason text
, furthest integer not null default 0, clock text, rated boolean not null default false, red_ms bigint not null default 0, yellow_ms bigint not null default 0, turn_since bigint not null default 0, due_at bigint, red_offers integer not null default 0, yellow_offers integer not null default 0, seeking boolean not null default false, matched_by text);
INSERT INTO "connect4_games" VALUES('299yyp2v6nwu','4455667',7,'four',7,'3+2',1,185991,183994,1798165604815,NULL,0,0,0,NULL);
INSERT INTO "connect4_games" VALUES('68iv7egdgdin','',0,NULL,0,'3+2',1,180000,180000,1798165604856,NULL,0,0,0,NULL);
INSERT INTO "connect4_games" VALUES('3iu9v8quc7kt','44',2,'resign',2,NULL,0,0,0,1798165605173,NULL,0,0,0,NULL);
INSERT INTO "connect4_games" VALUES('67td7ca85kin','4',1,NULL,1,NULL,0,0,0,1798165605191,NULL,0,0,0,NULL);
INSERT INTO "connect4_games" VALUES('rgs25rks5dwy','46',2,NULL,2,NULL,0,0,0,1798165611627,NULL,0,0,0,NULL);
INSERT INTO "connect4_games" VALUES('u4ub8eg3ma4m','44',2,NULL,2,'10+0',0,600000,600000,1798165615747,1798166215747,0,21,0,NULL);
INSERT INTO "connect4_games" VALUES('2b7dmi6ibema','',0,NULL,0,'1+0',0,60000,60000,1798165615761,NULL,0,0,1,NULL);
CREATE TABLE data_protection_keys (
    name text primary key,
    content text not null
);
INSERT INTO "data_protection_keys" VALUES('key-232eb9f2-419b-4f69-a8cd-c0b38647aef8','<key id="232eb9f2-419b-4f69-a8cd-c0b38647aef8" version="1">
  <creationDate>2026-12-25T02:26:43.42655Z</creationDate>
  <activationDate>2026-12-25T02:26:43.42655Z</activationDate>
  <expirationDate>2027-03-25T02:26:43.42655Z</expirationDate>
  <descriptor deserializerType="Microsoft.AspNetCore.DataProtection.AuthenticatedEncryption.ConfigurationModel.AuthenticatedEncryptorDescriptorDeserializer, Microsoft.AspNetCore.DataProtection, Version=10.0.0.0, Culture=neutral, PublicKeyToken=adb9793829ddae60">
    <descriptor>
      <encryption algorithm="AES_256_CBC" />
      <validation algorithm="HMACSHA256" />
      <masterKey p4:requiresEncryption="true" xmlns:p4="http://schemas.asp.net/2015/03/dataProtection">
        <!-- Warning: the key below is in an unencrypted form. -->
        <value>JezOwALVJa/azLCCEdXhE2ZjY7jTPDTdlwwcP+8+1qrklyFWwKnx1OEH+8cQ27WvEX7nko2y0fAxv6HoM3jLVQ==</value>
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
    changed_at bigint not null, aborted boolean not null default false, label text not null default '', ended_at bigint,
    unique (host_id, request_id)
);
INSERT INTO "games" VALUES('299yyp2v6nwu','connect4','finished',1,2,'8xri4muktf8xzpmw',NULL,'299yyp2v6nwu',NULL,NULL,0,8,1798165604720,1798165604816,0,'3+2 rated',1798165604816);
INSERT INTO "games" VALUES('68iv7egdgdin','connect4','waiting',1,2,'8xri4muktf8xzpmw',NULL,'299yyp2v6nwu','299yyp2v6nwu',NULL,NULL,0,1798165604858,1798165604858,0,'3+2 rated',NULL);
INSERT INTO "games" VALUES('3iu9v8quc7kt','connect4','finished',0,2,'8xri4muktf8xzpmw',NULL,'3iu9v8quc7kt',NULL,NULL,0,5,1798165604994,1798165605173,0,'',1798165605173);
INSERT INTO "games" VALUES('67td7ca85kin','connect4','finished',0,2,'8xri4muktf8xzpmw',NULL,'67td7ca85kin',NULL,NULL,NULL,3,1798165605187,1798165605194,1,'',1798165605194);
INSERT INTO "games" VALUES('t55dq7pfnkwd','snake','finished',0,1,'8xri4muktf8xzpmw',NULL,'t55dq7pfnkwd',NULL,NULL,NULL,5,1798165605398,1798165611180,0,'',1798165611180);
INSERT INTO "games" VALUES('rgs25rks5dwy','connect4','playing',0,2,'eg2rwvpqc4i5s3xz',NULL,'rgs25rks5dwy',NULL,0,NULL,2,1798165611216,1798165611628,0,'',NULL);
INSERT INTO "games" VALUES('9wa2y6eymswa','snake','playing',0,8,'ejsv6h237mqf4pid',NULL,'9wa2y6eymswa',NULL,NULL,NULL,3,1798165611231,1798165615783,0,'',NULL);
INSERT INTO "games" VALUES('u4ub8eg3ma4m','connect4','playing',0,2,'eg2rwvpqc4i5s3xz',NULL,'u4ub8eg3ma4m',NULL,0,NULL,4,1798165615739,1798165615750,0,'10+0',NULL);
INSERT INTO "games" VALUES('2b7dmi6ibema','connect4','waiting',1,2,'ejsv6h237mqf4pid',NULL,'2b7dmi6ibema',NULL,NULL,NULL,0,1798165615761,1798165615761,0,'1+0',NULL);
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
INSERT INTO "players" VALUES('computer-1','Computer 1','bot',0,NULL,0);
INSERT INTO "players" VALUES('computer-2','Computer 2','bot',0,NULL,0);
INSERT INTO "players" VALUES('computer-3','Computer 3','bot',0,NULL,0);
INSERT INTO "players" VALUES('computer-4','Computer 4','bot',0,NULL,0);
INSERT INTO "players" VALUES('computer-5','Computer 5','bot',0,NULL,0);
INSERT INTO "players" VALUES('t6cmtm2q7mz3mzzr','zoe as guest','guest',1798165603935,'8xri4muktf8xzpmw',0);
INSERT INTO "players" VALUES('8xri4muktf8xzpmw','Zoë','account',1798165604184,NULL,0);
INSERT INTO "players" VALUES('ejsv6h237mqf4pid','yellow','account',1798165604324,NULL,0);
INSERT INTO "players" VALUES('zgdrsvtg9x6vp5s6','banned','account',1798165604515,NULL,1);
INSERT INTO "players" VALUES('2xdaty67c6bhetwu','Deleted player','deleted',1798165604705,NULL,0);
INSERT INTO "players" VALUES('eg2rwvpqc4i5s3xz','guest','guest',1798165604843,NULL,0);
CREATE TABLE rating_changes (
    game_id text not null references games (id),
    player_id text not null references players (id),
    points integer not null,
    change integer not null,
    provisional boolean not null,
    rated_at bigint not null,
    primary key (game_id, player_id)
);
INSERT INTO "rating_changes" VALUES('299yyp2v6nwu','8xri4muktf8xzpmw',1741,241,1,1798165604817);
INSERT INTO "rating_changes" VALUES('299yyp2v6nwu','ejsv6h237mqf4pid',1259,-241,1,1798165604817);
CREATE TABLE ratings (
    player_id text primary key references players (id),
    points double precision not null,
    deviation double precision not null,
    volatility double precision not null,
    rated_at bigint not null,
    settled_until bigint not null
);
INSERT INTO "ratings" VALUES('8xri4muktf8xzpmw',1.74147586611191627524e+03,3.96689816830228380705e+02,8.99983005118364237651e-02,1798165604817,0);
INSERT INTO "ratings" VALUES('ejsv6h237mqf4pid',1.25852413388808372475e+03,3.96689816830228380705e+02,8.99983005118364237651e-02,1798165604817,0);
CREATE TABLE reviews (
    game_id text not null references games (id) on delete cascade,
    moves integer not null,
    score integer not null,
    best integer,
    primary key (game_id, moves)
);
INSERT INTO "reviews" VALUES('299yyp2v6nwu',7,-18,NULL);
INSERT INTO "reviews" VALUES('299yyp2v6nwu',6,18,NULL);
INSERT INTO "reviews" VALUES('299yyp2v6nwu',5,-18,NULL);
INSERT INTO "reviews" VALUES('299yyp2v6nwu',4,18,NULL);
INSERT INTO "reviews" VALUES('299yyp2v6nwu',3,2,2);
INSERT INTO "reviews" VALUES('299yyp2v6nwu',2,1,3);
INSERT INTO "reviews" VALUES('299yyp2v6nwu',1,-1,NULL);
INSERT INTO "reviews" VALUES('299yyp2v6nwu',0,1,NULL);
CREATE TABLE seats (
    game_id text not null references games (id) on delete cascade,
    number integer not null,
    player_id text not null references players (id),
    invited boolean not null,
    hidden boolean not null,
    wins integer not null, ended_at bigint,
    primary key (game_id, number)
);
INSERT INTO "seats" VALUES('299yyp2v6nwu',0,'8xri4muktf8xzpmw',0,0,1,1798165604816);
INSERT INTO "seats" VALUES('299yyp2v6nwu',1,'ejsv6h237mqf4pid',0,0,0,1798165604816);
INSERT INTO "seats" VALUES('68iv7egdgdin',0,'ejsv6h237mqf4pid',1,0,0,NULL);
INSERT INTO "seats" VALUES('68iv7egdgdin',1,'8xri4muktf8xzpmw',0,0,1,NULL);
INSERT INTO "seats" VALUES('3iu9v8quc7kt',0,'8xri4muktf8xzpmw',0,0,1,1798165605173);
INSERT INTO "seats" VALUES('3iu9v8quc7kt',1,'2xdaty67c6bhetwu',0,0,0,1798165605173);
INSERT INTO "seats" VALUES('67td7ca85kin',0,'8xri4muktf8xzpmw',0,0,0,1798165605194);
INSERT INTO "seats" VALUES('67td7ca85kin',1,'ejsv6h237mqf4pid',0,0,0,1798165605194);
INSERT INTO "seats" VALUES('t55dq7pfnkwd',0,'8xri4muktf8xzpmw',0,0,0,1798165611180);
INSERT INTO "seats" VALUES('rgs25rks5dwy',0,'eg2rwvpqc4i5s3xz',0,0,0,NULL);
INSERT INTO "seats" VALUES('rgs25rks5dwy',1,'computer-2',0,0,0,NULL);
INSERT INTO "seats" VALUES('9wa2y6eymswa',0,'ejsv6h237mqf4pid',0,0,0,NULL);
INSERT INTO "seats" VALUES('9wa2y6eymswa',1,'bot-1',0,0,0,NULL);
INSERT INTO "seats" VALUES('9wa2y6eymswa',2,'bot-2',0,0,0,NULL);
INSERT INTO "seats" VALUES('u4ub8eg3ma4m',0,'eg2rwvpqc4i5s3xz',0,0,0,NULL);
INSERT INTO "seats" VALUES('u4ub8eg3ma4m',1,'ejsv6h237mqf4pid',0,0,0,NULL);
INSERT INTO "seats" VALUES('2b7dmi6ibema',0,'ejsv6h237mqf4pid',0,0,0,NULL);
CREATE TABLE sessions (
    id text primary key,
    player_id text references players (id),
    expires_at bigint not null
);
INSERT INTO "sessions" VALUES('jixekuz8xxdx99zzaa7gqhzijc',NULL,1800757603937);
INSERT INTO "sessions" VALUES('xaenzndb7crv4q82bg7s937a92','8xri4muktf8xzpmw',1800757604190);
INSERT INTO "sessions" VALUES('yrr96sn6z4iie7hehw8v6de9hd',NULL,1800757604325);
INSERT INTO "sessions" VALUES('78qa6w522b8rcykup6ts5gh5rn','ejsv6h237mqf4pid',1800757604325);
INSERT INTO "sessions" VALUES('bkc2xi7wfy3jrbd7xwuyha57fx',NULL,1800757604515);
INSERT INTO "sessions" VALUES('iaiink35hff4wy5mfau5rdd3mb',NULL,1800757604515);
INSERT INTO "sessions" VALUES('7qrxgfbqu3kj5chhiqp2dpqt2w',NULL,1800757604705);
INSERT INTO "sessions" VALUES('rgnegivjdj996kd4cup3nf9b4a',NULL,1800757604705);
INSERT INTO "sessions" VALUES('iv6kn9pp69utmsfnssawii5vc5','eg2rwvpqc4i5s3xz',1800757604843);
CREATE TABLE snake_bests (
    player_id text not null references players (id),
    grid text not null,
    speed text not null,
    score integer not null,
    game_id text not null,
    set_at bigint not null,
    primary key (player_id, grid, speed)
);
INSERT INTO "snake_bests" VALUES('8xri4muktf8xzpmw','small','slow',1,'t55dq7pfnkwd',1798165611180);
CREATE TABLE snake_games (
    id text primary key references games (id) on delete cascade,
    grid text not null,
    speed text not null,
    seed bigint not null,
    starts_at bigint,
    turns text not null
, epoch bigint not null default 0);
INSERT INTO "snake_games" VALUES('t55dq7pfnkwd','small','slow',3097438931736036018,NULL,'............',0);
INSERT INTO "snake_games" VALUES('9wa2y6eymswa','large','slow',9107530904022237889,NULL,'.....................',0);
CREATE TABLE tallies (
    player_id text primary key references players (id) on delete cascade,
    wins integer not null,
    draws integer not null,
    losses integer not null
);
INSERT INTO "tallies" VALUES('8xri4muktf8xzpmw',2,0,0);
INSERT INTO "tallies" VALUES('ejsv6h237mqf4pid',0,0,1);
INSERT INTO "tallies" VALUES('2xdaty67c6bhetwu',0,0,1);
CREATE TABLE uptime (
    seen_at bigint not null
);
INSERT INTO "uptime" VALUES(1798165615792);
CREATE INDEX sessions_of_player on sessions (player_id);
CREATE INDEX sessions_by_expiry on sessions (expires_at);
CREATE INDEX listed_games on games (kind, status, created_at) where listed;
CREATE INDEX games_of_series on games (series_id);
CREATE INDEX high_scores on snake_bests (grid, speed, score desc, set_at);
CREATE INDEX banned_players on players (id) where banned;
CREATE INDEX players_by_account on players (became) where became is not null;
CREATE INDEX unfinished_games on games (changed_at) where status <> 'finished';
CREATE INDEX seats_of_player on seats (player_id, ended_at);
CREATE INDEX due_games on connect4_games (due_at) where due_at is not null;
CREATE INDEX seeks on connect4_games (turn_since) where seeking;
CREATE INDEX matches_by_request on connect4_games (matched_by) where matched_by is not null;
CREATE INDEX leaderboard on ratings (points);
CREATE INDEX rating_history on rating_changes (player_id, rated_at);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('SchemaVersions',8);
COMMIT;
