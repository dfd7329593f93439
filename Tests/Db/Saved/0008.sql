-- A database after migration 0008. Its accounts have the password "four in a row", and its key signs nothing real.
BEGIN TRANSACTION;
CREATE TABLE [SchemaVersions] (
    SchemaVersionID INTEGER CONSTRAINT [PK_SchemaVersions_Id] PRIMARY KEY AUTOINCREMENT NOT NULL,
    ScriptName TEXT NOT NULL,
    Applied DATETIME NOT NULL
);
INSERT INTO "SchemaVersions" VALUES(1,'migrations/0001_games.sql','2026-12-25 02:14:58.9249048');
INSERT INTO "SchemaVersions" VALUES(2,'migrations/0002_accounts.sql','2026-12-25 02:14:58.9353355');
INSERT INTO "SchemaVersions" VALUES(3,'migrations/0003_chat.sql','2026-12-25 02:14:58.9395814');
INSERT INTO "SchemaVersions" VALUES(4,'migrations/0004_snake.sql','2026-12-25 02:14:58.9399657');
INSERT INTO "SchemaVersions" VALUES(5,'migrations/0005_hosting.sql','2026-12-25 02:14:58.9403044');
INSERT INTO "SchemaVersions" VALUES(6,'migrations/0006_clocks_and_ratings.sql','2026-12-25 02:14:58.9433216');
INSERT INTO "SchemaVersions" VALUES(7,'migrations/0007_computer.sql','2026-12-25 02:14:58.9477745');
INSERT INTO "SchemaVersions" VALUES(8,'migrations/0008_cluster.sql','2026-12-25 02:14:58.948485');
CREATE TABLE accounts (
    player_id text primary key references players (id),
    name_key text not null unique,
    password_hash text not null
);
INSERT INTO "accounts" VALUES('qw4xbn5hkqu2g6zj','ZOË','AQAAAAIAA1tgAAAAEEz5U+JNpTiW/CQdtFar0+02q68JyLTZgK4h4n0uReZ74Zq57py5Rt7mup4c54MTSQ==');
INSERT INTO "accounts" VALUES('pnthhsxsnhskkhhu','YELLOW','AQAAAAIAA1tgAAAAEFJzioEnWLGENS6+jB6JgwCstAFcY4JiTs01a41gq8fVVGsqcGSkCS3xeBP2DOkAlA==');
INSERT INTO "accounts" VALUES('6gntqy3fqejhrhr6','BANNED','AQAAAAIAA1tgAAAAEGbB6npxmLzAN5x7aqsf/TddVfiKdxqWRGMWmVAruG+MKq+FjZnGRYP14GUsJqjMWQ==');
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
INSERT INTO "chat_messages" VALUES('lobby',1,'rgycm2svjpdac47k','hello, lobby',NULL,1798164900278);
INSERT INTO "chat_messages" VALUES('players.h6iv9k39cs6k',1,'qw4xbn5hkqu2g6zj','good luck 🍀','1',1798164902406);
INSERT INTO "chat_messages" VALUES('spectators.h6iv9k39cs6k',1,'g9as4wggd4q28aqw','nice one',NULL,1798164902420);
INSERT INTO "chat_messages" VALUES('spectators.h6iv9k39cs6k',2,'6gntqy3fqejhrhr6','hidden by the ban',NULL,1798164902424);
CREATE TABLE connect4_games (
    id text primary key references games (id) on delete cascade,
    moves text not null,
    version integer not null,
    reason text
, clock text, rated boolean not null default false, red_ms bigint not null default 0, yellow_ms bigint not null default 0, turn_since bigint not null default 0, due_at bigint, red_offers integer not null default 0, yellow_offers integer not null default 0, seeking boolean not null default false, matched_by text);
INSERT INTO "connect4_games" VALUES('h6iv9k39cs6k','4455667',7,'four','3+2',1,185984,183988,1798164902381,NULL,0,0,0,NULL);
INSERT INTO "connect4_games" VALUES('dws5rhe6xzjd','',0,NULL,'3+2',1,180000,180000,1798164902437,NULL,0,0,0,NULL);
INSERT INTO "connect4_games" VALUES('xqnqk86b2gp3','44',2,'resign',NULL,0,0,0,1798164903042,NULL,0,0,0,NULL);
INSERT INTO "connect4_games" VALUES('kx9vr3m6fabk','4',1,NULL,NULL,0,0,0,1798164903112,NULL,0,0,0,NULL);
INSERT INTO "connect4_games" VALUES('748za9vbtnfe','45',2,NULL,NULL,0,0,0,1798164911045,NULL,0,0,0,NULL);
INSERT INTO "connect4_games" VALUES('vpkuxbg7k9sg','44',2,NULL,'10+0',0,600000,600000,1798164915208,1798165515208,0,21,0,NULL);
INSERT INTO "connect4_games" VALUES('mek3k93qtjyh','',0,NULL,'1+0',0,60000,60000,1798164915234,NULL,0,0,1,NULL);
CREATE TABLE data_protection_keys (
    name text primary key,
    content text not null
);
INSERT INTO "data_protection_keys" VALUES('key-f4fe454b-6cc0-4e4d-8d87-9af1973d6e0d','<key id="f4fe454b-6cc0-4e4d-8d87-9af1973d6e0d" version="1">
  <creationDate>2026-12-25T02:14:59.1441425Z</creationDate>
  <activationDate>2026-12-25T02:14:59.1441425Z</activationDate>
  <expirationDate>2027-03-25T02:14:59.1441425Z</expirationDate>
  <descriptor deserializerType="Microsoft.AspNetCore.DataProtection.AuthenticatedEncryption.ConfigurationModel.AuthenticatedEncryptorDescriptorDeserializer, Microsoft.AspNetCore.DataProtection, Version=10.0.0.0, Culture=neutral, PublicKeyToken=adb9793829ddae60">
    <descriptor>
      <encryption algorithm="AES_256_CBC" />
      <validation algorithm="HMACSHA256" />
      <masterKey p4:requiresEncryption="true" xmlns:p4="http://schemas.asp.net/2015/03/dataProtection">
        <!-- Warning: the key below is in an unencrypted form. -->
        <value>6i3Kq5JrkDepNq+gx65jNeasHAm4oYUdwgqmW6eBt8b42c6ZDiFqLHE7ueSY1CT8Zm/SRq/bWZjhHfUnnZKkvw==</value>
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
INSERT INTO "games" VALUES('h6iv9k39cs6k','connect4','finished',1,2,'qw4xbn5hkqu2g6zj',NULL,'h6iv9k39cs6k',NULL,NULL,0,8,1798164902236,1798164902382,0,'3+2 rated',1798164902382);
INSERT INTO "games" VALUES('dws5rhe6xzjd','connect4','waiting',1,2,'qw4xbn5hkqu2g6zj',NULL,'h6iv9k39cs6k','h6iv9k39cs6k',NULL,NULL,0,1798164902441,1798164902441,0,'3+2 rated',NULL);
INSERT INTO "games" VALUES('xqnqk86b2gp3','connect4','finished',0,2,'qw4xbn5hkqu2g6zj',NULL,'xqnqk86b2gp3',NULL,NULL,0,5,1798164902746,1798164903043,0,'',1798164903043);
INSERT INTO "games" VALUES('kx9vr3m6fabk','connect4','finished',0,2,'qw4xbn5hkqu2g6zj',NULL,'kx9vr3m6fabk',NULL,NULL,NULL,3,1798164903089,1798164903118,1,'',1798164903118);
INSERT INTO "games" VALUES('7tx95cqsiphv','snake','finished',0,1,'qw4xbn5hkqu2g6zj',NULL,'7tx95cqsiphv',NULL,NULL,NULL,5,1798164903826,1798164910611,0,'',1798164910611);
INSERT INTO "games" VALUES('748za9vbtnfe','connect4','playing',0,2,'g9as4wggd4q28aqw',NULL,'748za9vbtnfe',NULL,0,NULL,2,1798164910636,1798164911046,0,'',NULL);
INSERT INTO "games" VALUES('2i8iits7566v','snake','playing',0,8,'pnthhsxsnhskkhhu',NULL,'2i8iits7566v',NULL,NULL,NULL,4,1798164910666,1798164915285,0,'',NULL);
INSERT INTO "games" VALUES('vpkuxbg7k9sg','connect4','playing',0,2,'g9as4wggd4q28aqw',NULL,'vpkuxbg7k9sg',NULL,0,NULL,4,1798164915192,1798164915218,0,'10+0',NULL);
INSERT INTO "games" VALUES('mek3k93qtjyh','connect4','waiting',1,2,'pnthhsxsnhskkhhu',NULL,'mek3k93qtjyh',NULL,NULL,NULL,0,1798164915240,1798164915240,0,'1+0',NULL);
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
INSERT INTO "players" VALUES('rgycm2svjpdac47k','zoe as guest','guest',1798164900263,'qw4xbn5hkqu2g6zj',0);
INSERT INTO "players" VALUES('qw4xbn5hkqu2g6zj','Zoë','account',1798164900986,NULL,0);
INSERT INTO "players" VALUES('pnthhsxsnhskkhhu','yellow','account',1798164901560,NULL,0);
INSERT INTO "players" VALUES('6gntqy3fqejhrhr6','banned','account',1798164901928,NULL,1);
INSERT INTO "players" VALUES('qr8dmsu4mrawwuk8','Deleted player','deleted',1798164902211,NULL,0);
INSERT INTO "players" VALUES('g9as4wggd4q28aqw','guest','guest',1798164902419,NULL,0);
CREATE TABLE rating_changes (
    game_id text not null references games (id),
    player_id text not null references players (id),
    points integer not null,
    change integer not null,
    provisional boolean not null,
    rated_at bigint not null,
    primary key (game_id, player_id)
);
INSERT INTO "rating_changes" VALUES('h6iv9k39cs6k','qw4xbn5hkqu2g6zj',1741,241,1,1798164902383);
INSERT INTO "rating_changes" VALUES('h6iv9k39cs6k','pnthhsxsnhskkhhu',1259,-241,1,1798164902383);
CREATE TABLE ratings (
    player_id text primary key references players (id),
    points double precision not null,
    deviation double precision not null,
    volatility double precision not null,
    rated_at bigint not null,
    settled_until bigint not null
);
INSERT INTO "ratings" VALUES('qw4xbn5hkqu2g6zj',1.74147586611191627524e+03,3.96689816830228380705e+02,8.99983005118364237651e-02,1798164902383,0);
INSERT INTO "ratings" VALUES('pnthhsxsnhskkhhu',1.25852413388808372475e+03,3.96689816830228380705e+02,8.99983005118364237651e-02,1798164902383,0);
CREATE TABLE reviews (
    game_id text not null references games (id) on delete cascade,
    moves integer not null,
    score integer not null,
    best integer,
    primary key (game_id, moves)
);
INSERT INTO "reviews" VALUES('h6iv9k39cs6k',7,-18,NULL);
INSERT INTO "reviews" VALUES('h6iv9k39cs6k',6,18,NULL);
INSERT INTO "reviews" VALUES('h6iv9k39cs6k',5,-18,NULL);
INSERT INTO "reviews" VALUES('h6iv9k39cs6k',4,18,NULL);
INSERT INTO "reviews" VALUES('h6iv9k39cs6k',3,2,2);
INSERT INTO "reviews" VALUES('h6iv9k39cs6k',2,1,3);
INSERT INTO "reviews" VALUES('h6iv9k39cs6k',1,-1,NULL);
INSERT INTO "reviews" VALUES('h6iv9k39cs6k',0,1,NULL);
CREATE TABLE seats (
    game_id text not null references games (id) on delete cascade,
    number integer not null,
    player_id text not null references players (id),
    invited boolean not null,
    hidden boolean not null,
    wins integer not null, ended_at bigint,
    primary key (game_id, number)
);
INSERT INTO "seats" VALUES('h6iv9k39cs6k',0,'qw4xbn5hkqu2g6zj',0,0,1,1798164902382);
INSERT INTO "seats" VALUES('h6iv9k39cs6k',1,'pnthhsxsnhskkhhu',0,0,0,1798164902382);
INSERT INTO "seats" VALUES('dws5rhe6xzjd',0,'pnthhsxsnhskkhhu',1,0,0,NULL);
INSERT INTO "seats" VALUES('dws5rhe6xzjd',1,'qw4xbn5hkqu2g6zj',0,0,1,NULL);
INSERT INTO "seats" VALUES('xqnqk86b2gp3',0,'qw4xbn5hkqu2g6zj',0,0,1,1798164903043);
INSERT INTO "seats" VALUES('xqnqk86b2gp3',1,'qr8dmsu4mrawwuk8',0,0,0,1798164903043);
INSERT INTO "seats" VALUES('kx9vr3m6fabk',0,'qw4xbn5hkqu2g6zj',0,0,0,1798164903118);
INSERT INTO "seats" VALUES('kx9vr3m6fabk',1,'pnthhsxsnhskkhhu',0,0,0,1798164903118);
INSERT INTO "seats" VALUES('7tx95cqsiphv',0,'qw4xbn5hkqu2g6zj',0,0,0,1798164910611);
INSERT INTO "seats" VALUES('748za9vbtnfe',0,'g9as4wggd4q28aqw',0,0,0,NULL);
INSERT INTO "seats" VALUES('748za9vbtnfe',1,'computer-2',0,0,0,NULL);
INSERT INTO "seats" VALUES('2i8iits7566v',0,'pnthhsxsnhskkhhu',0,0,0,NULL);
INSERT INTO "seats" VALUES('2i8iits7566v',1,'bot-1',0,0,0,NULL);
INSERT INTO "seats" VALUES('2i8iits7566v',2,'bot-2',0,0,0,NULL);
INSERT INTO "seats" VALUES('vpkuxbg7k9sg',0,'g9as4wggd4q28aqw',0,0,0,NULL);
INSERT INTO "seats" VALUES('vpkuxbg7k9sg',1,'pnthhsxsnhskkhhu',0,0,0,NULL);
INSERT INTO "seats" VALUES('mek3k93qtjyh',1,'pnthhsxsnhskkhhu',0,0,0,NULL);
CREATE TABLE sessions (
    id text primary key,
    player_id text references players (id),
    expires_at bigint not null
);
INSERT INTO "sessions" VALUES('ajhqb72xpjs3xmexuz39retq5r',NULL,1800756900265);
INSERT INTO "sessions" VALUES('fyui5ep86pckxbpnb89n3mpugu','qw4xbn5hkqu2g6zj',1800756900995);
INSERT INTO "sessions" VALUES('gg5dr5um3hghfkgxgvzgg9brzy',NULL,1800756901561);
INSERT INTO "sessions" VALUES('zff8f2hv2peg24n6saptkivkq8','pnthhsxsnhskkhhu',1800756901561);
INSERT INTO "sessions" VALUES('ktyasayjvf6n6sen7ya28k9ewa',NULL,1800756901928);
INSERT INTO "sessions" VALUES('hhtji2swmkh354935k4yvjevmb',NULL,1800756901928);
INSERT INTO "sessions" VALUES('2tbm4t7bf2puta2c66fngbyw7t',NULL,1800756902211);
INSERT INTO "sessions" VALUES('gg929dzifepxsqceesb65cp7p2',NULL,1800756902211);
INSERT INTO "sessions" VALUES('b5gvtvvxqqy563cr7zgbfsfbxn','g9as4wggd4q28aqw',1800756902419);
CREATE TABLE snake_bests (
    player_id text not null references players (id),
    grid text not null,
    speed text not null,
    score integer not null,
    game_id text not null,
    set_at bigint not null,
    primary key (player_id, grid, speed)
);
INSERT INTO "snake_bests" VALUES('qw4xbn5hkqu2g6zj','small','slow',1,'7tx95cqsiphv',1798164910612);
CREATE TABLE snake_games (
    id text primary key references games (id) on delete cascade,
    grid text not null,
    speed text not null,
    seed bigint not null,
    starts_at bigint,
    turns text not null
, epoch bigint not null default 0);
INSERT INTO "snake_games" VALUES('7tx95cqsiphv','small','slow',6510332404039415037,NULL,'........d.......',0);
INSERT INTO "snake_games" VALUES('2i8iits7566v','large','slow',7367867340703702039,NULL,'..........d........l.',0);
CREATE TABLE tallies (
    player_id text primary key references players (id) on delete cascade,
    wins integer not null,
    draws integer not null,
    losses integer not null
);
INSERT INTO "tallies" VALUES('qw4xbn5hkqu2g6zj',2,0,0);
INSERT INTO "tallies" VALUES('pnthhsxsnhskkhhu',0,0,1);
INSERT INTO "tallies" VALUES('qr8dmsu4mrawwuk8',0,0,1);
CREATE TABLE uptime (
    seen_at bigint not null
);
INSERT INTO "uptime" VALUES(1798164915298);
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
