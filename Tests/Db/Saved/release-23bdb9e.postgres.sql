SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.accounts (
    player_id text NOT NULL,
    name_key text NOT NULL,
    password_hash text NOT NULL,
    login_key text,
    look text,
    lower_look text,
    takes_challenges boolean DEFAULT true NOT NULL
);
CREATE TABLE public.challenges (
    game_id text NOT NULL,
    from_id text NOT NULL,
    to_id text NOT NULL,
    made_at bigint NOT NULL
);
CREATE TABLE public.chat_messages (
    room text NOT NULL,
    number bigint NOT NULL,
    author_id text NOT NULL,
    text text NOT NULL,
    chat_id text,
    sent_at bigint NOT NULL
);
CREATE TABLE public.connect4_games (
    id text NOT NULL,
    moves text NOT NULL,
    version integer NOT NULL,
    reason text,
    furthest integer DEFAULT 0 NOT NULL,
    clock text,
    rated boolean DEFAULT false NOT NULL,
    red_ms bigint DEFAULT 0 NOT NULL,
    yellow_ms bigint DEFAULT 0 NOT NULL,
    turn_since bigint DEFAULT 0 NOT NULL,
    due_at bigint,
    red_offers integer DEFAULT 0 NOT NULL,
    yellow_offers integer DEFAULT 0 NOT NULL,
    seeking boolean DEFAULT false NOT NULL,
    matched_by text,
    awaits_players boolean DEFAULT false NOT NULL,
    quick_match boolean DEFAULT false NOT NULL,
    red_lag_quota_ms bigint,
    yellow_lag_quota_ms bigint,
    opening text DEFAULT ''::text NOT NULL,
    repeats_opening boolean DEFAULT false NOT NULL
);
CREATE TABLE public.daily_puzzles (
    player_id text NOT NULL,
    day integer NOT NULL,
    tries integer NOT NULL,
    used_hint boolean NOT NULL
);
CREATE TABLE public.data_protection_keys (
    name text NOT NULL,
    content text NOT NULL
);
CREATE TABLE public.deleted_messages (
    room text NOT NULL,
    number bigint NOT NULL,
    sent_at bigint NOT NULL,
    deleted_at bigint NOT NULL
);
CREATE TABLE public.entrant_seats (
    game_id text NOT NULL,
    seat integer NOT NULL,
    entrant_id text NOT NULL,
    points integer
);
CREATE TABLE public.entrants (
    id text NOT NULL,
    tournament_id text NOT NULL,
    number integer NOT NULL,
    player_id text NOT NULL,
    alias text,
    paused boolean DEFAULT false NOT NULL,
    removed boolean DEFAULT false NOT NULL,
    game_id text,
    last_game_id text,
    free_since bigint NOT NULL,
    points integer DEFAULT 0 NOT NULL,
    wins integer DEFAULT 0 NOT NULL,
    games integer DEFAULT 0 NOT NULL,
    streak integer DEFAULT 0 NOT NULL,
    results text DEFAULT ''::text NOT NULL,
    last_opponent_id text,
    start_balance integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.games (
    id text NOT NULL,
    kind text NOT NULL,
    status text NOT NULL,
    listed boolean NOT NULL,
    capacity integer NOT NULL,
    host_id text NOT NULL,
    request_id text,
    series_id text NOT NULL,
    previous_id text,
    turn integer,
    winner integer,
    revision bigint NOT NULL,
    created_at bigint NOT NULL,
    changed_at bigint NOT NULL,
    aborted boolean DEFAULT false NOT NULL,
    clock text DEFAULT ''::text NOT NULL,
    ended_at bigint,
    rated boolean DEFAULT false NOT NULL,
    arranged_by text
);
CREATE TABLE public.moderation_log (
    id text NOT NULL,
    moderator_id text NOT NULL,
    action text NOT NULL,
    player_id text NOT NULL,
    text text NOT NULL,
    done_at bigint NOT NULL
);
CREATE TABLE public.moderators (
    player_id text NOT NULL
);
CREATE TABLE public.outages (
    back_at bigint NOT NULL,
    last_up bigint NOT NULL,
    total_ms bigint NOT NULL
);
CREATE TABLE public.players (
    id text NOT NULL,
    name text NOT NULL,
    kind text NOT NULL,
    created_at bigint NOT NULL,
    became text,
    banned boolean DEFAULT false NOT NULL,
    computer_level integer,
    former_name text,
    renamed_at bigint
);
CREATE TABLE public.puzzle_attempts (
    player_id text NOT NULL,
    puzzle_id text NOT NULL,
    version integer NOT NULL,
    played text NOT NULL,
    status text NOT NULL,
    feedback text NOT NULL,
    tried_column integer NOT NULL,
    tried_score integer NOT NULL,
    hint_column integer,
    tries integer NOT NULL,
    used_hint boolean NOT NULL,
    saw_solution boolean NOT NULL,
    is_decided boolean NOT NULL,
    rating_change integer
);
CREATE TABLE public.puzzle_players (
    player_id text NOT NULL,
    points double precision NOT NULL,
    deviation double precision NOT NULL,
    volatility double precision NOT NULL,
    rated_at bigint NOT NULL,
    played_at bigint NOT NULL
);
CREATE TABLE public.puzzle_ratings (
    puzzle_id text NOT NULL,
    points double precision NOT NULL,
    deviation double precision NOT NULL,
    volatility double precision NOT NULL
);
CREATE TABLE public.rating_changes (
    game_id text NOT NULL,
    player_id text NOT NULL,
    points integer NOT NULL,
    change integer NOT NULL,
    provisional boolean NOT NULL,
    rated_at bigint NOT NULL
);
CREATE TABLE public.ratings (
    player_id text NOT NULL,
    points double precision NOT NULL,
    deviation double precision NOT NULL,
    volatility double precision NOT NULL,
    rated_at bigint NOT NULL,
    settled_until bigint NOT NULL,
    games integer DEFAULT 0 NOT NULL
);
CREATE TABLE public.reports (
    player_id text NOT NULL,
    room text NOT NULL,
    number bigint NOT NULL,
    reporter_id text NOT NULL,
    text text NOT NULL,
    reported_at bigint NOT NULL
);
CREATE TABLE public.reviews (
    game_id text NOT NULL,
    moves integer NOT NULL,
    score integer NOT NULL,
    best integer
);
CREATE TABLE public.schemaversions (
    schemaversionsid integer NOT NULL,
    scriptname character varying(255) NOT NULL,
    applied timestamp without time zone NOT NULL
);
CREATE SEQUENCE public.schemaversions_schemaversionsid_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.schemaversions_schemaversionsid_seq OWNED BY public.schemaversions.schemaversionsid;
CREATE TABLE public.seats (
    game_id text NOT NULL,
    number integer NOT NULL,
    player_id text NOT NULL,
    invited boolean NOT NULL,
    hidden boolean NOT NULL,
    wins integer NOT NULL,
    ended_at bigint,
    declined boolean DEFAULT false NOT NULL,
    alias text
);
CREATE TABLE public.secrets (
    name text NOT NULL,
    value text NOT NULL
);
CREATE TABLE public.sessions (
    id text NOT NULL,
    player_id text,
    expires_at bigint NOT NULL,
    end_number bigint
);
CREATE TABLE public.snake_bests (
    player_id text NOT NULL,
    grid text NOT NULL,
    speed text NOT NULL,
    score integer NOT NULL,
    game_id text NOT NULL,
    set_at bigint NOT NULL
);
CREATE TABLE public.snake_games (
    id text NOT NULL,
    grid text NOT NULL,
    speed text NOT NULL,
    seed bigint NOT NULL,
    starts_at bigint,
    turns text NOT NULL,
    epoch bigint DEFAULT 0 NOT NULL,
    host_starts boolean DEFAULT false NOT NULL,
    lanes text DEFAULT ''::text NOT NULL
);
CREATE TABLE public.tallies (
    player_id text NOT NULL,
    wins integer NOT NULL,
    draws integer NOT NULL,
    losses integer NOT NULL
);
CREATE TABLE public.tokens (
    id text NOT NULL,
    player_id text NOT NULL,
    name text NOT NULL,
    hash text NOT NULL,
    created_at bigint NOT NULL,
    used_at bigint
);
CREATE TABLE public.tournaments (
    id text NOT NULL,
    name text NOT NULL,
    kind text NOT NULL,
    status text NOT NULL,
    organiser_id text NOT NULL,
    request_id text,
    listed boolean NOT NULL,
    takes_bots boolean NOT NULL,
    minutes integer NOT NULL,
    clock text NOT NULL,
    rated boolean NOT NULL,
    balanced boolean NOT NULL,
    grid text NOT NULL,
    speed text NOT NULL,
    created_at bigint NOT NULL,
    ends_at bigint
);
CREATE TABLE public.uptime (
    seen_at bigint NOT NULL,
    cut_off_at bigint DEFAULT 0 NOT NULL
);
ALTER TABLE ONLY public.schemaversions ALTER COLUMN schemaversionsid SET DEFAULT nextval('public.schemaversions_schemaversionsid_seq'::regclass);
INSERT INTO public.accounts VALUES ('i4k44byeiqmrctnz', 'RED', 'AQAAAAIAA1tgAAAAEBwmGPnVVqSbTkLYf5kuUfyxxYZElwfA+wmHaqroxtVAFcz6iISieN7xPEDMsZol0Q==', 'RED', 'red', 'red', true);
INSERT INTO public.accounts VALUES ('vakuzayuxs826yer', 'YELLOW', 'AQAAAAIAA1tgAAAAEOz/Ju1ritqzinL6YrFMyWhpsWHQAzT8PP6D6q3OE1ZE/NnUtGqPR+Z8eokEeBRyUg==', 'YELLOW', 'yellow', 'yellow', true);
INSERT INTO public.chat_messages VALUES ('everyone.g3i9ab372dzs', 1, 'i4k44byeiqmrctnz', 'welcome', NULL, 1798700519459);
INSERT INTO public.chat_messages VALUES ('players.7h976s9mxc4j', 1, 'vakuzayuxs826yer', 'that was unfair', NULL, 1798700520584);
INSERT INTO public.connect4_games VALUES ('7h976s9mxc4j', '4455667', 7, 'four', 7, '3+2', true, 185973, 183981, 1798700520515, NULL, 0, 0, false, NULL, false, false, 6000, 5000, '', false);
INSERT INTO public.data_protection_keys VALUES ('key-4c6b9058-e104-4b6e-9033-92acc297ec46', '<key id="4c6b9058-e104-4b6e-9033-92acc297ec46" version="1">
  <creationDate>2026-12-31T07:01:53.2810049Z</creationDate>
  <activationDate>2026-12-31T07:01:53.2810049Z</activationDate>
  <expirationDate>2027-03-31T07:01:53.2810049Z</expirationDate>
  <descriptor deserializerType="Microsoft.AspNetCore.DataProtection.AuthenticatedEncryption.ConfigurationModel.AuthenticatedEncryptorDescriptorDeserializer, Microsoft.AspNetCore.DataProtection, Version=10.0.0.0, Culture=neutral, PublicKeyToken=adb9793829ddae60">
    <descriptor>
      <encryption algorithm="AES_256_CBC" />
      <validation algorithm="HMACSHA256" />
      <masterKey p4:requiresEncryption="true" xmlns:p4="http://schemas.asp.net/2015/03/dataProtection">
        <!-- Warning: the key below is in an unencrypted form. -->
        <value>ecNWTp7jUc+IXpSOLe+tLGtuX7rR7LaO3RVOE5WddtcCFx1WjhVsvi0rkh/7HPG6YSCdt3h3tQAcw8Vskksg8Q==</value>
      </masterKey>
    </descriptor>
  </descriptor>
</key>');
INSERT INTO public.entrant_seats VALUES ('7h976s9mxc4j', 0, 'sahpm867spg5', 2);
INSERT INTO public.entrant_seats VALUES ('7h976s9mxc4j', 1, 'nfx2a7vfgzkt', 0);
INSERT INTO public.entrants VALUES ('sahpm867spg5', 'g3i9ab372dzs', 1, 'vakuzayuxs826yer', NULL, false, false, NULL, '7h976s9mxc4j', 1798700520555, 2, 1, 1, 1, '2', 'nfx2a7vfgzkt', 1);
INSERT INTO public.entrants VALUES ('nfx2a7vfgzkt', 'g3i9ab372dzs', 0, 'i4k44byeiqmrctnz', NULL, false, false, NULL, '7h976s9mxc4j', 1798700520557, 0, 0, 1, 0, '0', 'sahpm867spg5', -1);
INSERT INTO public.games VALUES ('7h976s9mxc4j', 'connect4', 'finished', false, 2, 'vakuzayuxs826yer', NULL, '7h976s9mxc4j', NULL, NULL, 0, 7, 1798700520304, 1798700520519, false, '3+2', 1798700520519, true, '/tournaments/g3i9ab372dzs');
INSERT INTO public.players VALUES ('bot-1', 'Adder', 'bot', 0, NULL, false, NULL, NULL, NULL);
INSERT INTO public.players VALUES ('bot-2', 'Boa', 'bot', 0, NULL, false, NULL, NULL, NULL);
INSERT INTO public.players VALUES ('bot-3', 'Cobra', 'bot', 0, NULL, false, NULL, NULL, NULL);
INSERT INTO public.players VALUES ('bot-4', 'Krait', 'bot', 0, NULL, false, NULL, NULL, NULL);
INSERT INTO public.players VALUES ('bot-5', 'Mamba', 'bot', 0, NULL, false, NULL, NULL, NULL);
INSERT INTO public.players VALUES ('bot-6', 'Python', 'bot', 0, NULL, false, NULL, NULL, NULL);
INSERT INTO public.players VALUES ('bot-7', 'Viper', 'bot', 0, NULL, false, NULL, NULL, NULL);
INSERT INTO public.players VALUES ('computer-1', 'Computer 1', 'bot', 0, NULL, false, 1, NULL, NULL);
INSERT INTO public.players VALUES ('computer-2', 'Computer 2', 'bot', 0, NULL, false, 2, NULL, NULL);
INSERT INTO public.players VALUES ('computer-3', 'Computer 3', 'bot', 0, NULL, false, 3, NULL, NULL);
INSERT INTO public.players VALUES ('computer-4', 'Computer 4', 'bot', 0, NULL, false, 4, NULL, NULL);
INSERT INTO public.players VALUES ('computer-5', 'Computer 5', 'bot', 0, NULL, false, 5, NULL, NULL);
INSERT INTO public.players VALUES ('i4k44byeiqmrctnz', 'red', 'account', 1798700518764, NULL, false, NULL, NULL, NULL);
INSERT INTO public.players VALUES ('vakuzayuxs826yer', 'yellow', 'account', 1798700519129, NULL, false, NULL, NULL, NULL);
INSERT INTO public.puzzle_attempts VALUES ('i4k44byeiqmrctnz', 'mu45csek', 1, '66', 'open', 'shown', 0, 0, NULL, 1, false, true, true, NULL);
INSERT INTO public.puzzle_players VALUES ('i4k44byeiqmrctnz', 1500, 500, 0.09, 0, 1798700520924);
INSERT INTO public.rating_changes VALUES ('7h976s9mxc4j', 'vakuzayuxs826yer', 1741, 241, true, 1798700520525);
INSERT INTO public.rating_changes VALUES ('7h976s9mxc4j', 'i4k44byeiqmrctnz', 1259, -241, true, 1798700520525);
INSERT INTO public.ratings VALUES ('vakuzayuxs826yer', 1741.4758661119163, 396.6898168302284, 0.08999830051183642, 1798700520525, 0, 1);
INSERT INTO public.ratings VALUES ('i4k44byeiqmrctnz', 1258.5241338880837, 396.6898168302284, 0.08999830051183642, 1798700520525, 0, 1);
INSERT INTO public.reports VALUES ('vakuzayuxs826yer', 'players.7h976s9mxc4j', 1, 'i4k44byeiqmrctnz', 'that was unfair', 1798700520737);
INSERT INTO public.schemaversions VALUES (1, 'migrations/0001_games.sql', '2026-12-31 07:01:52.61616');
INSERT INTO public.schemaversions VALUES (2, 'migrations/0002_accounts.sql', '2026-12-31 07:01:52.628785');
INSERT INTO public.schemaversions VALUES (3, 'migrations/0003_chat.sql', '2026-12-31 07:01:52.633673');
INSERT INTO public.schemaversions VALUES (4, 'migrations/0004_snake.sql', '2026-12-31 07:01:52.642557');
INSERT INTO public.schemaversions VALUES (5, 'migrations/0005_hosting.sql', '2026-12-31 07:01:52.647133');
INSERT INTO public.schemaversions VALUES (6, 'migrations/0006_clocks_and_ratings.sql', '2026-12-31 07:01:52.679304');
INSERT INTO public.schemaversions VALUES (7, 'migrations/0007_computer.sql', '2026-12-31 07:01:52.68348');
INSERT INTO public.schemaversions VALUES (8, 'migrations/0008_cluster.sql', '2026-12-31 07:01:52.684321');
INSERT INTO public.schemaversions VALUES (9, 'migrations/0009_terms_and_computers.sql', '2026-12-31 07:01:52.687408');
INSERT INTO public.schemaversions VALUES (10, 'migrations/0010_gathering.sql', '2026-12-31 07:01:52.69057');
INSERT INTO public.schemaversions VALUES (11, 'migrations/0011_lag.sql', '2026-12-31 07:01:52.691584');
INSERT INTO public.schemaversions VALUES (12, 'migrations/0012_outages.sql', '2026-12-31 07:01:52.694427');
INSERT INTO public.schemaversions VALUES (13, 'migrations/0013_names_and_sessions.sql', '2026-12-31 07:01:52.701624');
INSERT INTO public.schemaversions VALUES (14, 'migrations/0014_arranged_games_and_names.sql', '2026-12-31 07:01:52.71569');
INSERT INTO public.schemaversions VALUES (15, 'migrations/0015_tournaments.sql', '2026-12-31 07:01:52.732173');
INSERT INTO public.schemaversions VALUES (16, 'migrations/0016_moderation.sql', '2026-12-31 07:01:52.743281');
INSERT INTO public.schemaversions VALUES (17, 'migrations/0017_tokens.sql', '2026-12-31 07:01:52.751917');
INSERT INTO public.schemaversions VALUES (18, 'migrations/0018_openings.sql', '2026-12-31 07:01:52.753692');
INSERT INTO public.schemaversions VALUES (19, 'migrations/0019_puzzles.sql', '2026-12-31 07:01:52.763966');
INSERT INTO public.seats VALUES ('7h976s9mxc4j', 0, 'vakuzayuxs826yer', false, false, 1, 1798700520519, false, NULL);
INSERT INTO public.seats VALUES ('7h976s9mxc4j', 1, 'i4k44byeiqmrctnz', false, false, 0, 1798700520519, false, NULL);
INSERT INTO public.sessions VALUES ('jszx6r2h4346veaxzqwbsejaj5', NULL, 1801292518782, NULL);
INSERT INTO public.sessions VALUES ('dja4fkrhy2jijt32nbceftd7xu', 'i4k44byeiqmrctnz', 1801292518784, NULL);
INSERT INTO public.sessions VALUES ('96cc34acpujm5y3dbnj5xy7eii', NULL, 1801292519135, NULL);
INSERT INTO public.sessions VALUES ('g97skeg2edkx8yrzc2d6vzd3fu', 'vakuzayuxs826yer', 1801292519135, NULL);
INSERT INTO public.sessions VALUES ('j6a5aysc8sjrnc6yh24enb5rmk', 'i4k44byeiqmrctnz', 9223372036854775807, NULL);
INSERT INTO public.tallies VALUES ('vakuzayuxs826yer', 1, 0, 0);
INSERT INTO public.tallies VALUES ('i4k44byeiqmrctnz', 0, 0, 1);
INSERT INTO public.tokens VALUES ('j6a5aysc8sjrnc6yh24enb5rmk', 'i4k44byeiqmrctnz', 'laptop', 'f99a926ebd0511e276e1d6386bc8845e07494342f4baceab74d998bd15a930c3', 1798700519168, NULL);
INSERT INTO public.tournaments VALUES ('g3i9ab372dzs', 'Friday club', 'connect4', 'finished', 'i4k44byeiqmrctnz', NULL, false, false, 30, '3+2', true, false, 'medium', 'normal', 1798700519215, 1798702319479);
INSERT INTO public.uptime VALUES (1798700521007, 0);
SELECT pg_catalog.setval('public.schemaversions_schemaversionsid_seq', 19, true);
ALTER TABLE ONLY public.schemaversions
    ADD CONSTRAINT "PK_schemaversions_Id" PRIMARY KEY (schemaversionsid);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_name_key_key UNIQUE (name_key);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (player_id);
ALTER TABLE ONLY public.challenges
    ADD CONSTRAINT challenges_pkey PRIMARY KEY (game_id, to_id, made_at);
ALTER TABLE ONLY public.chat_messages
    ADD CONSTRAINT chat_messages_author_id_room_chat_id_key UNIQUE (author_id, room, chat_id);
ALTER TABLE ONLY public.chat_messages
    ADD CONSTRAINT chat_messages_pkey PRIMARY KEY (room, number);
ALTER TABLE ONLY public.connect4_games
    ADD CONSTRAINT connect4_games_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.daily_puzzles
    ADD CONSTRAINT daily_puzzles_pkey PRIMARY KEY (player_id, day);
ALTER TABLE ONLY public.data_protection_keys
    ADD CONSTRAINT data_protection_keys_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.deleted_messages
    ADD CONSTRAINT deleted_messages_pkey PRIMARY KEY (room, number, sent_at);
ALTER TABLE ONLY public.entrant_seats
    ADD CONSTRAINT entrant_seats_pkey PRIMARY KEY (game_id, seat);
ALTER TABLE ONLY public.entrants
    ADD CONSTRAINT entrants_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.entrants
    ADD CONSTRAINT entrants_tournament_id_player_id_key UNIQUE (tournament_id, player_id);
ALTER TABLE ONLY public.games
    ADD CONSTRAINT games_host_id_request_id_key UNIQUE (host_id, request_id);
ALTER TABLE ONLY public.games
    ADD CONSTRAINT games_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.games
    ADD CONSTRAINT games_previous_id_key UNIQUE (previous_id);
ALTER TABLE ONLY public.moderation_log
    ADD CONSTRAINT moderation_log_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.moderators
    ADD CONSTRAINT moderators_pkey PRIMARY KEY (player_id);
ALTER TABLE ONLY public.outages
    ADD CONSTRAINT outages_pkey PRIMARY KEY (back_at);
ALTER TABLE ONLY public.players
    ADD CONSTRAINT players_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.puzzle_attempts
    ADD CONSTRAINT puzzle_attempts_pkey PRIMARY KEY (player_id, puzzle_id);
ALTER TABLE ONLY public.puzzle_players
    ADD CONSTRAINT puzzle_players_pkey PRIMARY KEY (player_id);
ALTER TABLE ONLY public.puzzle_ratings
    ADD CONSTRAINT puzzle_ratings_pkey PRIMARY KEY (puzzle_id);
ALTER TABLE ONLY public.rating_changes
    ADD CONSTRAINT rating_changes_pkey PRIMARY KEY (game_id, player_id);
ALTER TABLE ONLY public.ratings
    ADD CONSTRAINT ratings_pkey PRIMARY KEY (player_id);
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT reports_pkey PRIMARY KEY (player_id, room, number, reporter_id);
ALTER TABLE ONLY public.reviews
    ADD CONSTRAINT reviews_pkey PRIMARY KEY (game_id, moves);
ALTER TABLE ONLY public.seats
    ADD CONSTRAINT seats_pkey PRIMARY KEY (game_id, number);
ALTER TABLE ONLY public.secrets
    ADD CONSTRAINT secrets_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.snake_bests
    ADD CONSTRAINT snake_bests_pkey PRIMARY KEY (player_id, grid, speed);
ALTER TABLE ONLY public.snake_games
    ADD CONSTRAINT snake_games_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.tallies
    ADD CONSTRAINT tallies_pkey PRIMARY KEY (player_id);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.tournaments
    ADD CONSTRAINT tournaments_pkey PRIMARY KEY (id);
CREATE INDEX accounts_by_login_key ON public.accounts USING btree (login_key);
CREATE INDEX accounts_by_look ON public.accounts USING btree (look);
CREATE INDEX accounts_by_lower_look ON public.accounts USING btree (lower_look);
CREATE INDEX banned_players ON public.players USING btree (id) WHERE banned;
CREATE INDEX challenges_to_player ON public.challenges USING btree (to_id, made_at);
CREATE INDEX deletions_by_time ON public.deleted_messages USING btree (deleted_at);
CREATE INDEX due_games ON public.connect4_games USING btree (due_at) WHERE (due_at IS NOT NULL);
CREATE INDEX ended_sessions ON public.sessions USING btree (end_number) WHERE (end_number IS NOT NULL);
CREATE INDEX entrants_of_player ON public.entrants USING btree (player_id);
CREATE INDEX games_of_series ON public.games USING btree (series_id);
CREATE INDEX high_scores ON public.snake_bests USING btree (grid, speed, score DESC, set_at);
CREATE INDEX leaderboard ON public.ratings USING btree (points);
CREATE INDEX listed_games ON public.games USING btree (kind, status, created_at) WHERE listed;
CREATE INDEX matches_by_request ON public.connect4_games USING btree (matched_by) WHERE (matched_by IS NOT NULL);
CREATE INDEX moderation_log_by_player ON public.moderation_log USING btree (player_id);
CREATE INDEX moderation_log_by_time ON public.moderation_log USING btree (done_at);
CREATE INDEX players_by_account ON public.players USING btree (became) WHERE (became IS NOT NULL);
CREATE INDEX rating_history ON public.rating_changes USING btree (player_id, rated_at);
CREATE INDEX renamed_players ON public.players USING btree (renamed_at) WHERE (renamed_at IS NOT NULL);
CREATE INDEX reports_by_reporter ON public.reports USING btree (reporter_id);
CREATE INDEX seats_of_entrant ON public.entrant_seats USING btree (entrant_id);
CREATE INDEX seats_of_player ON public.seats USING btree (player_id, ended_at);
CREATE INDEX seeks ON public.connect4_games USING btree (turn_since) WHERE seeking;
CREATE INDEX sessions_by_expiry ON public.sessions USING btree (expires_at);
CREATE INDEX sessions_of_player ON public.sessions USING btree (player_id);
CREATE INDEX tokens_of_player ON public.tokens USING btree (player_id);
CREATE INDEX tournaments_by_status ON public.tournaments USING btree (status, created_at);
CREATE INDEX tournaments_of_organiser ON public.tournaments USING btree (organiser_id, created_at);
CREATE INDEX unfinished_games ON public.games USING btree (changed_at) WHERE (status <> 'finished'::text);
ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_player_id_fkey FOREIGN KEY (player_id) REFERENCES public.players(id);
ALTER TABLE ONLY public.chat_messages
    ADD CONSTRAINT chat_messages_author_id_fkey FOREIGN KEY (author_id) REFERENCES public.players(id);
ALTER TABLE ONLY public.connect4_games
    ADD CONSTRAINT connect4_games_id_fkey FOREIGN KEY (id) REFERENCES public.games(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.entrant_seats
    ADD CONSTRAINT entrant_seats_entrant_id_fkey FOREIGN KEY (entrant_id) REFERENCES public.entrants(id);
ALTER TABLE ONLY public.entrant_seats
    ADD CONSTRAINT entrant_seats_game_id_fkey FOREIGN KEY (game_id) REFERENCES public.games(id);
ALTER TABLE ONLY public.entrants
    ADD CONSTRAINT entrants_player_id_fkey FOREIGN KEY (player_id) REFERENCES public.players(id);
ALTER TABLE ONLY public.entrants
    ADD CONSTRAINT entrants_tournament_id_fkey FOREIGN KEY (tournament_id) REFERENCES public.tournaments(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.games
    ADD CONSTRAINT games_host_id_fkey FOREIGN KEY (host_id) REFERENCES public.players(id);
ALTER TABLE ONLY public.games
    ADD CONSTRAINT games_previous_id_fkey FOREIGN KEY (previous_id) REFERENCES public.games(id);
ALTER TABLE ONLY public.moderators
    ADD CONSTRAINT moderators_player_id_fkey FOREIGN KEY (player_id) REFERENCES public.players(id);
ALTER TABLE ONLY public.players
    ADD CONSTRAINT players_became_fkey FOREIGN KEY (became) REFERENCES public.players(id);
ALTER TABLE ONLY public.rating_changes
    ADD CONSTRAINT rating_changes_game_id_fkey FOREIGN KEY (game_id) REFERENCES public.games(id);
ALTER TABLE ONLY public.rating_changes
    ADD CONSTRAINT rating_changes_player_id_fkey FOREIGN KEY (player_id) REFERENCES public.players(id);
ALTER TABLE ONLY public.ratings
    ADD CONSTRAINT ratings_player_id_fkey FOREIGN KEY (player_id) REFERENCES public.players(id);
ALTER TABLE ONLY public.reviews
    ADD CONSTRAINT reviews_game_id_fkey FOREIGN KEY (game_id) REFERENCES public.games(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.seats
    ADD CONSTRAINT seats_game_id_fkey FOREIGN KEY (game_id) REFERENCES public.games(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.seats
    ADD CONSTRAINT seats_player_id_fkey FOREIGN KEY (player_id) REFERENCES public.players(id);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_player_id_fkey FOREIGN KEY (player_id) REFERENCES public.players(id);
ALTER TABLE ONLY public.snake_bests
    ADD CONSTRAINT snake_bests_player_id_fkey FOREIGN KEY (player_id) REFERENCES public.players(id);
ALTER TABLE ONLY public.snake_games
    ADD CONSTRAINT snake_games_id_fkey FOREIGN KEY (id) REFERENCES public.games(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.tallies
    ADD CONSTRAINT tallies_player_id_fkey FOREIGN KEY (player_id) REFERENCES public.players(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_id_fkey FOREIGN KEY (id) REFERENCES public.sessions(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_player_id_fkey FOREIGN KEY (player_id) REFERENCES public.players(id);
